import { relative } from "../util";
import { analyse } from "./analyse";
import { reachedBy } from "./reach";
import type { Analysis, FileFacts } from "./types";
import type { Environment } from "./unit-checker";

/** The project with new text for some of its files. Only the files that this can reach are checked again. */
export function recheck(
  environment: Environment,
  config: string,
  before: Analysis,
  texts: ReadonlyMap<FileFacts, string>,
): Promise<Analysis> {
  const reached = reachedBy(before, new Set(texts.keys()));
  const edited = [...texts].map(([{ fileName, encoding }, text]) => [fileName, { text, encoding }] as const);
  function unchanged(fileName: string): FileFacts | undefined {
    const file = before.files.get(relative(before.folder, fileName));
    return file && !reached.has(file) ? file : undefined;
  }
  return analyse({ ...environment, draft: new Map([...environment.draft, ...edited]) }, config, { unchanged });
}
