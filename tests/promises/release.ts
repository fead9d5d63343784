import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";

export const ROOT: string = path.resolve(import.meta.dirname, "../..");
/** Version 0.2.0, whose users' programs must still work. It lies inside the checkout, to find today's packages. */
export const LAST_RELEASE: string = path.join(ROOT, "reports/last-release");
/** Version 0.1.0, which writes the files that it stored. */
export const FIRST_RELEASE: string = path.join(ROOT, "reports/first-release");

/** Their library, kit and addon are left out, so that no story can pass by using those. `linked` are today's. */
const RELEASES = [
  {
    folder: LAST_RELEASE,
    commit: "d504c880329582b864cbd9f37fde818bb8883818",
    taken: [
      "api.json",
      ".storybook",
      ...["popups", "protocol", "edge-cases", "testing", "support", "docs", "examples"].map(
        (name) => `stories/${name}`,
      ),
      "src/testing/fixtures",
      // The guide draws its diagrams with this private code, which carries no promise.
      "src/ttl",
    ],
    linked: ["src/addon", "src/styles"],
  },
  {
    folder: FIRST_RELEASE,
    commit: "e14842922d3e0926cd66d97193845ef1631d79f5",
    taken: ["src/builder/model", "src/builder/sample", "src/builder/views/browser", "ratchet"],
    linked: ["ratchet/node_modules"],
  },
];

function archiveOf(commit: string, parts: string[]): Buffer {
  try {
    return execFileSync("git", ["archive", commit, ...parts], { cwd: ROOT, stdio: "pipe", maxBuffer: Infinity });
  } catch (cause) {
    throw new Error(
      `Commit ${commit.slice(0, 7)} is not in this checkout's history, so nothing can be checked against it. ` +
        'In a shallow clone, run "git fetch --unshallow". On GitHub, give actions/checkout "fetch-depth: 0".',
      { cause },
    );
  }
}

/** Writes the parts of each release that the checks run, from git's history. */
export function unpackReleases(): void {
  for (const { folder, commit, taken, linked } of RELEASES) {
    const input = archiveOf(commit, taken);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x"], { cwd: folder, input });
    for (const part of linked) symlinkSync(path.join(ROOT, part), path.join(folder, part), "junction");
  }
}
