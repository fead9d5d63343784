import { execFileSync } from "node:child_process";
import { decode } from "../source/text";

/** Undefined without git, and when the command fails. */
export function git(folder: string, ...args: string[]): Buffer | undefined {
  try {
    return execFileSync("git", ["--literal-pathspecs", ...args], { cwd: folder, stdio: "pipe", maxBuffer: 2 ** 26 });
  } catch {
    return undefined;
  }
}

export function textAt(folder: string, commit: string, file: string): string | undefined {
  const bytes = git(folder, "cat-file", "blob", `${commit}:./${file}`);
  return bytes && decode(bytes).text;
}

/** The commit before the latest change to any of these files, whether or not that change is committed. */
export function commitBeforeChange(folder: string, files: readonly string[]): string | undefined {
  if (git(folder, "status", "--porcelain", "--", ...files)?.length) return "HEAD";
  const last = git(folder, "rev-list", "-1", "HEAD", "--", ...files)
    ?.toString()
    .trim();
  return last ? `${last}^` : undefined;
}

/** The text that a file last had in git. Undefined without git, or when the history does not reach that far. */
export function lastCommittedText(folder: string, file: string): string | undefined {
  const atHead = textAt(folder, "HEAD", file);
  const removedIn =
    atHead === undefined ? git(folder, "rev-list", "-1", "HEAD", "--", file)?.toString().trim() : undefined;
  return removedIn ? textAt(folder, `${removedIn}^`, file) : atHead;
}
