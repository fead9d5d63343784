import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Version 0.1.0. */
const COMMIT = "e14842922d3e0926cd66d97193845ef1631d79f5";

export const ROOT: string = path.resolve(import.meta.dirname, "../..");
/** Inside the checkout, so that its files find today's packages. */
export const RELEASE: string = path.join(ROOT, "reports/release");

/** Its library, kit and addon are left out, so that no story can pass by using those. */
const TAKEN = [
  "api.json",
  ".storybook",
  "stories/popups",
  "stories/protocol",
  "stories/edge-cases",
  "stories/testing",
  "stories/support",
  "stories/docs",
  "src/testing/fixtures",
  // The guide draws its diagrams with this private code, which carries no promise.
  "src/ttl",
  "src/builder/model",
  "src/builder/sample",
  "src/builder/views/browser",
  "ratchet",
];

/** The release reaches these by path, and gets today's. */
const LINKED = ["src/addon", "ratchet/node_modules"];

function git(...args: string[]): Buffer {
  return execFileSync("git", args, { cwd: ROOT, stdio: "pipe" });
}

function requireCommit(): void {
  try {
    git("cat-file", "-e", `${COMMIT}^{commit}`);
  } catch (cause) {
    throw new Error(
      `Commit ${COMMIT.slice(0, 7)} is not in this checkout's history, so nothing can be checked against it. ` +
        'In a shallow clone, run "git fetch --unshallow". On GitHub, give actions/checkout "fetch-depth: 0".',
      { cause },
    );
  }
}

/** Writes the parts of the release that the checks run into `RELEASE`, from git's history. */
export function unpackRelease(): void {
  requireCommit();
  rmSync(RELEASE, { recursive: true, force: true });
  const listing = git("ls-tree", "-r", "-z", "--name-only", COMMIT, "--", ...TAKEN).toString();
  for (const file of listing.split("\0").filter(Boolean)) {
    const target = path.join(RELEASE, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, git("cat-file", "blob", `${COMMIT}:${file}`));
  }
  for (const folder of LINKED) symlinkSync(path.join(ROOT, folder), path.join(RELEASE, folder), "junction");
}
