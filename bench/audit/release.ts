// The last release's command, built from the repository's history with today's dependencies.
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { scratchFolder } from "../support/pages";
import { ROOT } from "../support/storybook";

export const RELEASE = "d504c88";

/** Returns the path of its bin. */
export function buildRelease(): string {
  const cwd = scratchFolder();
  const archive = execFileSync("git", ["archive", RELEASE], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync("tar", ["-x"], { cwd, input: archive });
  symlinkSync(path.join(ROOT, "node_modules"), path.join(cwd, "node_modules"), "junction");
  execFileSync("npm", ["run", "--silent", "build", "--prefix", "cli"], { cwd });
  return path.join(cwd, "cli/bin/ttl-workbench.js");
}
