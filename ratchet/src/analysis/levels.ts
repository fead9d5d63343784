import { relative } from "../util";
import type { Analysis, CompilerError, FileFacts, Import, Level } from "./types";

export function levelOf(file: FileFacts, errors: readonly CompilerError[] = file.errors): Level {
  if (file.javascript) return "D";
  if (file.marker !== undefined || errors.some((error) => error.own)) return "C";
  return errors.length > 0 ? "B" : "A";
}

export interface Dependency {
  target: FileFacts;
  via: Import;
}

/** An import across a project reference may resolve to a build's output. This finds the source behind it. */
function sourceOfOutput({ folder, files, units }: Analysis, output: string): FileFacts | undefined {
  const stem = (file: string): string => file.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
  for (const { options, roots } of units) {
    const outDir = [options.declarationDir, options.outDir].find((at) => at && output.startsWith(`${at}/`));
    const ending = outDir && stem(output.slice(outDir.length));
    const [source] = ending
      ? roots.filter((root) => stem(root).endsWith(ending)).sort((a, b) => a.length - b.length)
      : [];
    if (source) return files.get(relative(folder, source));
  }
  return undefined;
}

/** The project's files that a file imports, each once. */
export function dependenciesOf(analysis: Analysis, file: FileFacts): Dependency[] {
  const found = new Map<FileFacts, Import>();
  for (const via of file.imports) {
    const target =
      analysis.files.get(relative(analysis.folder, via.resolved)) ?? sourceOfOutput(analysis, via.resolved);
    if (target && target !== file && !found.has(target)) found.set(target, via);
  }
  return [...found].map(([target, via]) => ({ target, via }));
}

export interface Violation extends Dependency {
  file: FileFacts;
}

export function violationsOf(analysis: Analysis, level: (file: FileFacts) => Level = levelOf): Violation[] {
  return [...analysis.files.values()].flatMap((file) =>
    dependenciesOf(analysis, file)
      .filter(({ target }) => level(file) < level(target))
      .map((dependency) => ({ file, ...dependency })),
  );
}
