import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

/** Git's answer, split at its zero bytes. It throws if git does. */
export function git(cwd: string, ...args: string[]): string[] {
  const output = execFileSync("git", args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
  return output.replace(/\n$/, "").split("\0").filter(Boolean);
}

export function repositoryRoot(): string | undefined {
  try {
    return git(".", "rev-parse", "--show-toplevel")[0];
  } catch {
    return process.env.GITHUB_WORKSPACE || undefined;
  }
}

/**
 * The folder from which a Storybook's paths start, which in a monorepo is not the one that the command is run in.
 * `files` are some of its stories' paths, and `near` is its built folder if it has one.
 */
export function projectFolder(files: readonly string[], near?: string): string | undefined {
  const [first] = files;
  if (!first) return undefined;
  const holdsAll = (folder: string): boolean => files.slice(0, 20).every((file) => existsSync(path.join(folder, file)));
  const above = (folder: string): string[] =>
    path.dirname(folder) === folder ? [] : [folder, ...above(path.dirname(folder))];
  const close = [...(near ? above(path.resolve(near)) : []), process.cwd()].find(holdsAll);
  const root = repositoryRoot();
  if (close || !root) return close;
  try {
    const found = git(
      root,
      "ls-files",
      "-z",
      "--",
      `:(glob)**/${path.posix.basename(first).replace(/[*?[\]\\]/g, "\\$&")}`,
    );
    const configs = git(root, "ls-files", "-z", "--", ":(glob)**/.storybook/main.*").map((file) =>
      path.join(root, file, "../.."),
    );
    const tails = found
      .filter((file) => `/${file}`.endsWith(`/${first}`))
      .map((file) => path.join(root, file.slice(0, -first.length)));
    const [only, another] = new Set([...tails, ...configs].map((folder) => path.resolve(folder)).filter(holdsAll));
    return another ? undefined : only;
  } catch {
    return undefined;
  }
}
