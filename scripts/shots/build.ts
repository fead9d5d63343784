import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { UsageError } from "../../src/audit/errors";

function run(what: string, command: string, args: string[], options: SpawnSyncOptions): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { maxBuffer: 2 ** 28, ...options });
  if (status === 0) return String(stdout).trim();
  const output = error?.message ?? `${String(stdout)}${String(stderr)}`.trim().split("\n").slice(-30).join("\n");
  throw new UsageError(`${what}\n${output}`.trim());
}

export function resolveRef(project: string, ref: string): string {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
  return run(`git knows no commit "${ref}". In a shallow clone, fetch it first.`, "git", args, { cwd: project });
}

/** Writes a commit's files into `folder`, through an index of its own, so that the repository is only read. */
export function extractCommit(project: string, commit: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  const options = { cwd: project, env: { ...process.env, GIT_INDEX_FILE: `${folder}.index` } };
  const failure = `git could not copy ${commit} out.`;
  run(failure, "git", ["read-tree", commit], options);
  run(failure, "git", ["checkout-index", "--all", `--prefix=${folder}/`], options);
}

/** A change of dependencies can change the pictures, so the checkout's are borrowed only if they are the same. */
export function provideDependencies(project: string, folder: string, say: (line: string) => void): void {
  const lock = (root: string): string => {
    const file = path.join(root, "package-lock.json");
    return existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
  };
  if (lock(folder) === lock(project)) {
    return symlinkSync(path.join(project, "node_modules"), path.join(folder, "node_modules"), "junction");
  }
  say("Its package-lock.json differs, so its own dependencies are being installed…");
  const args = ["ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  run("npm ci failed for the other version.", "npm", args, { cwd: folder, shell: process.platform === "win32" });
}

/** Builds the stories without docs, and keeps Storybook's cache out of `node_modules`. */
export function buildStorybook(project: string, out: string): string {
  const home = path.dirname(createRequire(path.join(project, "package.json")).resolve("storybook/package.json"));
  const args = [path.join(home, "bin/index.cjs"), "build", "--test", "--quiet", "--disable-telemetry", "-o", out];
  const env = { ...process.env, CACHE_DIR: `${out}-cache` };
  run(`Storybook did not build in ${project}.`, process.execPath, args, { cwd: project, env });
  return out;
}
