import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { TestProject, type Result } from "./project";

// After a change to the example or the reports, `npm test -w ratchet -- example -u` renews the files in stories/.
const root = path.resolve(import.meta.dirname, "../..");
const APP = "examples/legacy-app";
const stories = (file: string): string => path.join(root, "stories/migration", file);

beforeAll(() => {
  expect(existsSync(path.join(root, "dist/index.d.ts")), "The example needs the library: npm run build").toBe(true);
});

/** A copy of the example, with the library and packages where it expects them. */
function copy(): { project: TestProject; ratchet: (args: string) => Promise<Result> } {
  const project = new TestProject({ "tsconfig.json": null });
  cpSync(path.join(root, APP), project.path(APP), { recursive: true });
  for (const name of ["dist", "node_modules"]) symlinkSync(path.join(root, name), project.path(name), "junction");
  return { project, ratchet: (args) => project.run(args, { cwd: project.path(APP) }) };
}

test("the example's baseline and the reports on the Migration page are current", async () => {
  const { project, ratchet } = copy();
  expect((await ratchet("check --exact")).code).toBe(0);
  const { out } = await ratchet("status --json --html report.html");
  expect(Object.values(JSON.parse(out).summary.levels)).not.toContain(0);
  await expect(out).toMatchFileSnapshot(stories("fixtures/report.json"));
  await expect(project.read(`${APP}/report.html`)).toMatchFileSnapshot(stories("fixtures/report.html"));
});

test("the guide's commands print what it says, and its edits end in the popup of the stories", async () => {
  const { project, ratchet } = copy();
  const guide = readFileSync(path.join(root, "docs/migration-guide.md"), "utf8").replaceAll("\r\n", "\n");

  async function follow(session: string): Promise<void> {
    for (const part of session.split(/^\$ /m).slice(1)) {
      const [command = "", ...shown] = part.trimEnd().split("\n");
      expect(command).toMatch(/^npx ts-ratchet /);
      const { code, out } = await ratchet(command.replace("npx ts-ratchet ", ""));
      for (const line of shown.filter((text) => text !== "…")) expect(out, command).toContain(line);
      expect(code, command).toBe(part.includes("New debt:") ? 1 : 0);
    }
  }

  function apply(diff: string): void {
    const [, file, body = ""] = /^--- (.+)\n([^]*)/.exec(diff) ?? [];
    for (const hunk of body.split("@@\n")) {
      const side = (other: string): string => hunk.replace(new RegExp(`^[${other}].*\n`, "gm"), "").replace(/^./gm, "");
      project.edit(`${APP}/${file}`, side("+"), side("-"));
    }
  }

  for (const [, kind, block = ""] of guide.matchAll(/^```(console|diff)\n([^]*?)^```$/gm)) {
    if (kind === "diff") apply(block);
    else await follow(block);
  }
  for (const file of ["ui/QuantityPopup.tsx", "util/format.ts"]) {
    await expect(project.read(`${APP}/src/${file}`)).toMatchFileSnapshot(stories(`typed/${file}`));
  }
  await expect((await ratchet("status --json")).out).toMatchFileSnapshot(stories("fixtures/report-after-guide.json"));
});
