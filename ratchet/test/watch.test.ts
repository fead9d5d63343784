import { renameSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { baselined, MARKER, tsconfig, type TestProject } from "./project";

/** Starts watch mode. The returned function makes a change and gives the output of the round that follows. */
async function watching(project: TestProject, flags = ""): Promise<(change: () => unknown) => Promise<string>> {
  const controller = new AbortController();
  let output = "";
  let finish = (_round: string): void => {};
  function write(text: string): void {
    output += text;
    if (text.includes("Watching for changes")) finish(output);
  }
  function round(change: () => unknown): Promise<string> {
    output = "";
    return new Promise((resolve) => ((finish = resolve), change()));
  }
  let running: Promise<unknown> | undefined;
  const first = await round(
    () => (running = project.run(`check --watch ${flags}`.trim(), { stdout: { write }, signal: controller.signal })),
  );
  onTestFinished(async () => {
    controller.abort();
    await running;
  });
  expect(first).toContain("No new debt");
  return round;
}

const files = {
  "base.ts": "export function base() {\n  return 1;\n}\n",
  "middle.ts": 'export * from "./base";\n',
  "top.ts": `${MARKER}import { base } from "./middle";\nexport const n: number = base();\n`,
  "globals.d.ts": "declare const LIMIT: number;\n",
  "other.ts": "export const limit: number = LIMIT;\n",
};

test("an edit is followed as far as it reaches, and no further", async () => {
  const project = await baselined(files);
  const round = await watching(project);
  expect(await round(() => project.edit("base.ts", "1", "2"))).toMatch(/No new debt[^]*Checked 1 file /);
  expect(await round(() => project.edit("base.ts", "2", '"2"'))).toMatch(
    /top\.ts\(3,14\): error TS2322[^]*Checked 3 files/,
  );
  expect(await round(() => project.edit("top.ts", "number", "string"))).toContain("No new debt");
  expect(await round(() => project.edit("globals.d.ts", "number", "string"))).toContain("other.ts(1,14): error TS2322");
});

test("a changed import is followed", async () => {
  const project = await baselined(files);
  const round = await watching(project);
  expect(await round(() => project.edit("other.ts", "export", 'import "./top";\nexport'))).toContain(
    "New import violation",
  );
});

test("a syntax error is reported, and edits made meanwhile are not lost", async () => {
  const project = await baselined(files);
  const round = await watching(project);
  expect(await round(() => project.write({ "base.ts": 'export function base() { return "";' }))).toContain(
    "Could not check",
  );
  expect(await round(() => project.edit("other.ts", "number", "string"))).toContain("Could not check");
  const output = await round(() => project.write({ "base.ts": 'export function base() { return ""; }' }));
  expect(output).toMatch(/other\.ts\(1,14\)[^]*top\.ts\(3,14\)/);
});

test("new folders, deleted files, a save by rename and a changed config", async () => {
  const project = await baselined(files);
  const round = await watching(project);
  expect(await round(() => project.write({ "new/deep/a.js": "" }))).toContain("New JavaScript file");
  expect(await round(() => project.write({ "new/deep/a.js": null }))).toContain("No new debt");
  const save = (): void =>
    renameSync(project.write({ "other.tmp": "export const n = nope;" }).path("other.tmp"), project.path("other.ts"));
  expect(await round(save)).toMatch(/TS2304[^]*Checked 1 file /);
  expect(await round(() => project.write({ "tsconfig.json": "{ nonsense" }))).toContain("is broken");
  expect(await round(() => project.edit("base.ts", "1", "2"))).toContain("is broken");
  expect(await round(() => project.write({ "tsconfig.json": tsconfig({}, { exclude: ["other.ts"] }) }))).toContain(
    "other.ts(1,1): error ratchet/droppedFiles",
  );
});

test("files in a hidden folder and above the project are followed too", async () => {
  const project = await baselined({
    "tsconfig.json": tsconfig({}, { include: ["*.ts", ".config/*.ts"] }),
    ".config/main.ts": "export const port: number = 1;\n",
    "shared.ts": "export const name: string = 'a';\n",
    "app/tsconfig.json": tsconfig({}, { include: ["*.ts", "../*.ts", "../.config/*.ts"] }),
    "app/index.ts": "export {};\n",
  });
  await project.exits(0, "baseline -p app");
  const round = await watching(project, "-p app");
  expect(await round(() => project.edit("shared.ts", "'a'", "1"))).toContain("shared.ts(1,14): error TS2322");
  expect(await round(() => project.edit(".config/main.ts", "1", "'1'"))).toContain("main.ts(1,14): error TS2322");
});

test("a folder that is moved away and back is noticed", async () => {
  const project = await baselined({ "lib/a.ts": "export const a = 1;\n", "main.ts": 'export { a } from "./lib/a";\n' });
  const round = await watching(project);
  expect(await round(() => renameSync(project.path("lib"), project.path(".lib")))).toContain("TS2307");
  expect(await round(() => renameSync(project.path(".lib"), project.path("lib")))).toContain("No new debt");
});
