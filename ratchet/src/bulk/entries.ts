import type { Diagnostic } from "typescript/async";
import type { Analysis } from "../analysis/types";
import type { Compiler } from "../compiler/compiler";
import { plainCode } from "../debt/codes";
import { isBefore, projectTypeScript } from "../project/version";
import { bulkScopeId } from "./scope-ids";
import type { BulkEntry } from "./suppressions-file";

export interface VisibleError {
  diagnostic: Diagnostic;
  /** Its entry with default scope ids, and with strict ones. */
  plain: BulkEntry;
  strict: BulkEntry;
}

const CANNOT_FIND_NAME = 2304;
/** Before version 7, TypeScript suggests a spelling, which changes the code, only for the first few names that it cannot find. */
const MOST_SUGGESTIONS = 10;

/** The errors that ts-bulk-suppress would meet: those under the own options, outside files with a marker. */
export function visibleErrors(compiler: Compiler, { files, folder }: Analysis): VisibleError[] {
  const version = projectTypeScript(folder);
  let suggestionsLeft = !version || isBefore(version, 7) ? MOST_SUGGESTIONS : Infinity;
  const visible: VisibleError[] = [];
  for (const { fileName, text, path: filename, tscErrors, marker } of files.values()) {
    if (marker !== undefined || tscErrors.length === 0) continue;
    const tree = compiler.parse(fileName, text);
    for (const diagnostic of tscErrors.toSorted((a, b) => a.pos - b.pos)) {
      const { pos, end } = diagnostic;
      const isPastLimit = plainCode(diagnostic.code) === CANNOT_FIND_NAME && suggestionsLeft-- <= 0;
      const code = isPastLimit ? CANNOT_FIND_NAME : diagnostic.code;
      const entry = (strict: boolean): BulkEntry => ({ filename, scopeId: bulkScopeId(tree, pos, end, strict), code });
      visible.push({ diagnostic, plain: entry(false), strict: entry(true) });
    }
  }
  return visible;
}
