import { groupBy } from "../util";
import { dependenciesOf } from "./levels";
import type { Analysis, FileFacts } from "./types";

function closure(files: Iterable<FileFacts>, next: (file: FileFacts) => Iterable<FileFacts>): Set<FileFacts> {
  const reached = new Set(files);
  for (const file of reached) for (const other of next(file)) reached.add(other);
  return reached;
}

/** The files, and all that import them, directly or not. */
export function withImporters(analysis: Analysis, files: Iterable<FileFacts>): Set<FileFacts> {
  const edges = [...analysis.files.values()].flatMap((file) =>
    dependenciesOf(analysis, file).map(({ target }) => ({ file, target })),
  );
  const importers = groupBy(edges, ({ target }) => target);
  return closure(files, (target) => importers.get(target)?.map(({ file }) => file) ?? []);
}

/** The files, and all that they import, directly or not. */
export function withImports(analysis: Analysis, files: Iterable<FileFacts>): Set<FileFacts> {
  return closure(files, (file) => dependenciesOf(analysis, file).map(({ target }) => target));
}

function isScript(text: string): boolean {
  return !/^\s*(?:import\b(?!\s*\()|export\b)|\bmodule\.exports\b/m.test(text);
}

/** The files whose errors can change when the types of some files do. */
export function reachedBy(analysis: Analysis, changed: ReadonlySet<FileFacts>): Set<FileFacts> {
  const reached = changed.size === 0 ? new Set<FileFacts>() : withImporters(analysis, changed);
  // A global declaration can pass a changed type on to files that import nothing.
  const isGlobal = [...reached].some(({ text }) => /\bdeclare\s+(?:global|module)\b/.test(text) || isScript(text));
  return isGlobal ? new Set(analysis.files.values()) : reached;
}
