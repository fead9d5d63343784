import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { firstLine, UsageError } from "../errors";
import { git, projectFolder, repositoryRoot } from "./repository";
import type { Story } from "./storybook";

interface Module {
  name?: string;
  reasons?: { moduleName?: string | null }[];
  /** Webpack joins modules that only one other imports. */
  modules?: Module[];
}

const STATS = "preview-stats.json";
/** No story is built from these, unless the graph says so. */
const APART =
  /\.(md|txt|snap)$|\.(test|spec|cy|e2e|d)\.[cm]?[jt]sx?$|(^|\/)(\.github\/|LICEN[CS]E|CODEOWNERS|\.gitignore|\.prettier|\.eslint|\.editorconfig)/;
const CODE = /\.([cm]?[jt]sx?|vue|svelte|mdx)$/;
const SETTINGS = /(^|\/)(\.[^/]+\/|\.[^/]+$|(public|static)\/)|config/;

/** The stories that the files changed since `ref` can reach, or a sentence that says why that cannot be told. */
export function reachedSince(
  ref: string,
  folder: string | undefined,
  stories: readonly Story[],
  ownFiles: readonly string[],
): Set<Story> | string {
  const root = repositoryRoot();
  if (!root) throw new UsageError("--changed needs a git repository, and this folder is in none.");
  const changed = changedSince(ref, root);
  if (typeof changed === "string") return changed;
  if (!folder) return "A running Storybook has no module graph";
  const statsFile = path.join(folder, STATS);
  if (!existsSync(statsFile)) return `${folder} has no ${STATS}. Build it with --stats-json`;
  const project = projectFolder(
    stories.flatMap(({ importPath }) => importPath ?? []),
    folder,
  );
  if (!project) return "The stories' files are not in this repository";
  const importers = importersIn(statsFile, project);
  if (!importers) return `${statsFile} is not a module graph`;

  const fileOf = ({ importPath = "" }: Story): string => path.resolve(project, importPath);
  const storyFiles = new Set(stories.map(fileOf));
  const missing = [...storyFiles].find((file) => !importers.has(file));
  if (missing) return `${path.relative(root, missing)} is not in ${STATS}`;
  const isOwn = (file: string): boolean =>
    ownFiles.some((own) => path.resolve(own) === file) || file.startsWith(path.resolve(folder) + path.sep);
  const reached = new Set<string>();
  for (const name of changed) {
    const file = path.resolve(root, name);
    if (isOwn(file)) continue;
    if (!importers.has(file)) {
      // Another package's source may reach a story through its build, and a style sheet through an @import.
      const isUnused =
        CODE.test(name) &&
        !SETTINGS.test(path.relative(project, file).replaceAll("\\", "/")) &&
        packageOf(file) === packageOf(path.join(project, "any"));
      if (APART.test(name) || isUnused) continue;
      return `${name} has changed, and the module graph does not say what it affects`;
    }
    const users = new Set([file]);
    for (const user of users) {
      if (/[\\/]\.storybook[\\/]|[\\/]preview\.[cm]?[jt]sx?$/.test(user) && !storyFiles.has(user))
        return `${name} has changed, and Storybook's preview uses it`;
      reached.add(user);
      // Storybook's own entry imports every story, and is no reason to audit them all.
      for (const next of importers.get(user) ?? [])
        if (existsSync(next) && !/storybook-(stories|config-entry)/.test(next)) users.add(next);
    }
  }
  return new Set(stories.filter((story) => reached.has(fileOf(story))));
}

function changedSince(ref: string, root: string): string[] | string {
  try {
    git(root, "rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`);
  } catch {
    throw new UsageError(`--changed: git knows no commit "${ref}". In CI, fetch it first.`);
  }
  try {
    const [base = ""] = git(root, "merge-base", "--end-of-options", ref, "HEAD");
    return [
      ...git(root, "diff", "--name-only", "--no-renames", "-z", base),
      ...git(root, "ls-files", "-z", "--others", "--exclude-standard"),
    ];
  } catch (error) {
    return `Git finds no commit that ${ref} and HEAD share, as in a shallow clone (${firstLine((error as Error).message)})`;
  }
}

/** For each file in the build, the files that import it. */
function importersIn(statsFile: string, project: string): Map<string, Set<string>> | undefined {
  const importers = new Map<string, Set<string>>();
  const fileOf = (name: string): string => path.resolve(project, name.replace(/^.*!|\?.*$| \+ \d+ modules?$/g, ""));
  const add = ({ name, reasons = [], modules = [] }: Module, host?: string): void => {
    if (!name) return;
    const own = importers.get(fileOf(name)) ?? new Set();
    importers.set(fileOf(name), own);
    for (const each of [host, ...reasons.map(({ moduleName }) => moduleName)]) if (each) own.add(fileOf(each));
    for (const inner of modules) add(inner, name);
  };
  try {
    for (const module of (JSON.parse(readFileSync(statsFile, "utf8")) as { modules: Module[] }).modules) add(module);
    return importers;
  } catch {
    return undefined;
  }
}

function packageOf(file: string): string {
  const folder = path.dirname(file);
  return folder === file || existsSync(path.join(folder, "package.json")) ? folder : packageOf(folder);
}
