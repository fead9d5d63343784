import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { BIN, TestProject } from "./project";

// After a change to the example or the reports, `npm test -w ratchet -- example -u` renews the files in stories/.
const root = path.resolve(import.meta.dirname, "../..");
const APP = "examples/legacy-app";
const stories = (file: string): string => path.join(root, "stories/migration", file);

beforeAll(() => {
  expect(existsSync(path.join(root, "dist/index.d.ts")), "The example needs the library: npm run build").toBe(true);
});

/** A copy of the example, with the library and packages where it expects them. */
function copy(): { project: TestProject; ratchet(args: string): { status: number | null; stdout: string } } {
  const project = new TestProject({ "tsconfig.json": null });
  cpSync(path.join(root, APP), project.path(APP), { recursive: true });
  for (const name of ["dist", "node_modules"]) symlinkSync(path.join(root, name), project.path(name), "junction");
  const options = { cwd: project.path(APP), env: { ...process.env, NO_COLOR: "1" }, encoding: "utf8" } as const;
  return { project, ratchet: (args) => spawnSync(process.execPath, [BIN, ...args.split(" ")], options) };
}

test("the example's baseline and the reports on the Migration page are current", async () => {
  const { project, ratchet } = copy();
  expect(ratchet("check --exact").status).toBe(0);
  const { stdout } = ratchet("status --json --html report.html");
  expect(Object.values(JSON.parse(stdout).summary.levels)).not.toContain(0);
  await expect(stdout).toMatchFileSnapshot(stories("fixtures/report.json"));
  await expect(project.read(`${APP}/report.html`)).toMatchFileSnapshot(stories("fixtures/report.html"));
});

test("the guide's commands print what it says, and its edits end in the popup of the stories", async () => {
  const { project, ratchet } = copy();
  const guide = readFileSync(path.join(root, "docs/migration-guide.md"), "utf8").replaceAll("\r\n", "\n");

  function follow(session: string): void {
    for (const part of session.split(/^\$ /m).slice(1)) {
      const [command = "", ...shown] = part.trimEnd().split("\n");
      expect(command).toMatch(/^npx ts-ratchet /);
      const { status, stdout } = ratchet(command.replace("npx ts-ratchet ", ""));
      for (const line of shown.filter((text) => text !== "…")) expect(stdout, command).toContain(line);
      expect(status, command).toBe(part.includes("New debt:") ? 1 : 0);
    }
  }

  function apply(diff: string): void {
    const [, file, body = ""] = /^--- (.+)\n([^]*)/.exec(diff) ?? [];
    for (const hunk of body.split("@@\n")) {
      const side = (other: string): string => hunk.replace(new RegExp(`^[${other}].*\n`, "gm"), "").replace(/^./gm, "");
      project.edit(`${APP}/${file}`, side("+"), side("-"));
    }
  }

  for (const [, kind, block = ""] of guide.matchAll(/^```(console|diff)\n([^]*?)^```$/gm))
    (kind === "diff" ? apply : follow)(block);
  for (const file of ["ui/QuantityPopup.tsx", "util/format.ts"]) {
    expect(project.read(`${APP}/src/${file}`)).toBe(readFileSync(stories(`typed/${file}`), "utf8"));
  }
  await expect(ratchet("status --json").stdout).toMatchFileSnapshot(stories("fixtures/report-after-guide.json"));
});
