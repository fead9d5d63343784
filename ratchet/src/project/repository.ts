import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { git } from "../debt/history";
import { absolute, ancestors } from "../util";

const NOT_WRITTEN_BY_HAND = ["node_modules", ".git", ".yarn", "dist", "coverage", "storybook-static"];

/** The top of the repository or, without git, of the nearest package. */
export function repositoryRoot(folder: string): string {
  const nearest = (name: string): string | undefined =>
    [...ancestors(folder)].find((at) => existsSync(path.join(at, name)));
  return nearest(".git") ?? nearest("package.json") ?? folder;
}

/** The files and links that people keep there: what git does not ignore or, without git, all but the usual output. */
export function repositoryFiles(root: string): string[] {
  const listed = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard")?.toString().split("\0");
  if (listed)
    return [...new Set(listed)]
      .filter((file) => file && !/(?:^|\/)node_modules\//.test(file))
      .map((file) => absolute(root, file));
  const found: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (!NOT_WRITTEN_BY_HAND.includes(entry.name))
        (entry.isDirectory() ? folders : found).push(`${folder}/${entry.name}`);
    }
  }
  return found;
}
