import { execFileSync } from "node:child_process";
import { decode } from "../source/text";

/** The text that a file last had in git. Undefined without git, or when the history does not reach that far. */
export function lastCommittedText(folder: string, file: string): string | undefined {
  function git(...args: string[]): Buffer | undefined {
    try {
      return execFileSync("git", ["--literal-pathspecs", ...args], { cwd: folder, stdio: "pipe", maxBuffer: 2 ** 26 });
    } catch {
      return undefined;
    }
  }
  const textAt = (commit: string): Buffer | undefined => git("cat-file", "blob", `${commit}:./${file}`);
  const atHead = textAt("HEAD");
  const removedIn = atHead ? undefined : git("rev-list", "-1", "HEAD", "--", file)?.toString().trim();
  const bytes = removedIn ? textAt(`${removedIn}^`) : atHead;
  return bytes && decode(bytes).text;
}
