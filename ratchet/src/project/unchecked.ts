import path from "node:path";
import { absolute, compareText, groupBy, plural, relative } from "../util";
import type { Unit } from "./units";

/** Files with code in them that the compiler cannot read. */
const EXTENSIONS = ["astro", "coffee", "gjs", "gts", "marko", "riot", "svelte", "vue"];

/**
 * Looks in every folder that a config's patterns start from, whatever extensions they name: `src/**\/*.ts` says nothing
 * of the components beside those files.
 */
export async function findUnchecked(folder: string, units: readonly Unit[]): Promise<string[]> {
  const { glob, escapePath } = await import("tinyglobby");
  const searches = [...groupBy(units, ({ config }) => config)].map(async ([config, [{ inputs }]]) => {
    const cwd = path.posix.dirname(config);
    const local = (pattern: string): string =>
      relative(cwd, absolute(cwd, pattern.replace("${configDir}", "."))) || ".";
    const include = inputs.include ?? (inputs.files ? inputs.files.map((file) => path.posix.dirname(file)) : ["."]);
    const starts = include
      .map(local)
      .filter(
        (pattern) =>
          /[*?]/.test(pattern) || !/\.\w+$/.test(pattern) || EXTENSIONS.includes(path.extname(pattern).slice(1)),
      );
    const patterns = starts.map(
      (pattern) =>
        (/[*?]/.test(pattern) ? pattern.replace(/[^/]*[*?].*/, "") : pattern.replace(/[^/]+\.\w+$/, "")) || ".",
    );
    const ignore = ["**/node_modules", ...(inputs.exclude ?? []).map(local)];
    return glob(
      [...new Set(patterns)].map((start) => path.posix.join(escapePath(start), `**/*.{${EXTENSIONS.join()}}`)),
      { cwd, ignore, absolute: true, followSymbolicLinks: false },
    );
  });
  return [...new Set((await Promise.all(searches)).flat().map((file) => relative(folder, file)))].sort(compareText);
}

/** Such as "2 .vue files and 1 .svelte file". */
export function countByExtension(files: readonly string[]): string {
  return [...groupBy(files, (file) => path.extname(file))]
    .map(([extension, { length }]) => plural(length, `${extension} file`))
    .join(" and ");
}
