import type { Analysis, FileFacts } from "../analysis/types";
import type { OwnCompiler } from "../compiler/own-compiler";
import type { Draft } from "../project/units";
import { locate } from "../source/text";
import { plural } from "../util";

export interface Promotion {
  /** Without their markers. */
  promoted: FileFacts[];
  /** Why each of the others has to keep its marker. */
  kept: Map<FileFacts, string>;
  /** Those of `kept` that only the project's own compiler objects to. */
  vetoed: FileFacts[];
  /** The project with the markers gone. Its texts still have them, since its offsets count them. */
  after: Analysis;
}

function obstacle({ tscErrors, errors, javascript, checkedBy }: FileFacts): string | undefined {
  if (javascript && checkedBy === null) return "nothing checks this JavaScript file";
  if (errors.some(({ own }) => own)) return plural(errors.filter(({ own }) => own).length, "error");
  return tscErrors.length > 0 ? "tsc would call a directive unused that only the target options need" : undefined;
}

/** Finds the files that both compilers call clean without their marker. `draft` is what `analysis` was made with. */
export function planPromotion(
  analysis: Analysis,
  files: readonly FileFacts[],
  own: OwnCompiler,
  draft: Draft,
): Promotion {
  const marked = files.filter(({ marker }) => marker !== undefined);
  const clean = marked.filter((file) => !obstacle(file));
  const objections = own.errors(clean, draft);
  const kept = new Map<FileFacts, string>();
  for (const file of marked) {
    const errors = objections.get(file.fileName) ?? [];
    const [first] = errors;
    const reason = first
      ? `the project's own ${first.compiler} reports ${plural(errors.length, "error")} (line ${locate(file.text, first.pos).line}, TS${first.code}: ${first.text})`
      : obstacle(file);
    if (reason) kept.set(file, reason);
  }
  const promoted = marked.filter((file) => !kept.has(file)).map((file) => ({ ...file, marker: undefined }));
  const after = {
    ...analysis,
    files: new Map([...analysis.files, ...promoted.map((file) => [file.path, file] as const)]),
  };
  return { promoted, kept, vetoed: clean.filter((file) => kept.has(file)), after };
}
