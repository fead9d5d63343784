// The release writes a baseline, and today's ts-ratchet must give the verdicts that the release gives.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { KINDS } from "first-release/ratchet/src/debt/types";
import { expect, test } from "vitest";
import { BASELINE, MARKER, TestProject } from "../../ratchet/test/project";
import stored from "./fixtures/ratchet-0.2.0.json";
import { FIRST_RELEASE } from "./release";

const FILES = {
  "src/price.js": "export const price = (item) => item.net * 1.2;\n",
  "src/popup.ts": `${MARKER}export function open(popup) {\n  popup.ttl = missing;\n}\n`,
  "src/broken.ts": 'export function count(): number {\n  return "three";\n}\n',
  "src/loose.ts": "export function double(value) {\n  return value * 2;\n}\n",
  "src/first.ts": "export const first = (names: string[]): string => names[0];\n",
  "src/hushed.ts": [
    "// @ts-ignore",
    'export const one: number = "1";',
    "// @ts-expect-error",
    'export const two: number = "2";',
    "",
  ].join("\n"),
  "src/cart.ts": 'import { price } from "./price";\nexport const total: number = price({ net: 1 });\n',
  "src/generated/api.ts": 'export const made: number = "by a tool";\n',
};

function releasedExits(project: TestProject, code: number, command: string) {
  const bin = path.join(FIRST_RELEASE, "ratchet/bin/ts-ratchet.js");
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...command.split(" ")], {
    cwd: project.folder,
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(code);
}

let baseline: string | undefined;

/** A project with the baseline that the release wrote for it. */
function baselined() {
  const project = new TestProject(FILES);
  if (baseline) return project.write({ [BASELINE]: baseline });
  releasedExits(project, 0, "init --flag noUncheckedIndexedAccess");
  project.configure({ exempt: [{ path: "src/generated" }], reasonPattern: "TICKET-\\d+" });
  releasedExits(project, 0, "baseline");
  baseline = project.read(BASELINE);
  return project;
}

test("the baseline under test has version 1, and every kind of debt that the release knew", () => {
  const { version, debt } = JSON.parse(baselined().read(BASELINE));
  expect(version).toBe(1);
  expect(new Set(debt.flatMap(({ kind }) => kind ?? []))).toEqual(new Set(KINDS));
});

test("it covers exactly the same debt, and writing it again changes no byte", async () => {
  const project = baselined();
  await project.exits(0, "check --exact");
  for (const command of ["tighten", "baseline"]) {
    await project.exits(0, command);
    expect(project.read(BASELINE), command).toBe(baseline);
  }
});

test.each<[string, number, (project: TestProject) => void]>([
  ["a new error", 1, (project) => project.write({ "src/new.ts": "export const wrong: string = 1;\n" })],
  ["a new marker", 1, (project) => project.edit("src/cart.ts", /^/, MARKER)],
  ["an error under its target flag", 1, (project) => project.write({ "src/last.ts": FILES["src/first.ts"] })],
  ["an error in an exempt folder", 0, (project) => project.edit("src/generated/api.ts", /$/, "missing();\n")],
  ["a renamed file", 0, (project) => project.move("src/broken.ts", "src/parts/counter.ts")],
  ["a renamed function", 0, (project) => project.edit("src/loose.ts", "double", "twice")],
  ["an explicit any", 0, (project) => project.edit("src/loose.ts", "(value)", "(value: any)")],
])("%s makes check exit with %i, as it did", async (_, code, change) => {
  const project = baselined();
  change(project);
  releasedExits(project, code, "check");
  await project.exits(code, "check");
});

test("after today's tighten, a colleague's older ts-ratchet still reads it", async () => {
  const project = baselined().edit("src/broken.ts", '"three"', "3");
  await project.exits(0, "tighten");
  expect(project.debt().join()).not.toContain("src/broken.ts");
  releasedExits(project, 0, "check --exact");
});

// Version 0.2.0 wrote this baseline and this list of errors for these files.
const fromSecondRelease = () => new TestProject({ ...stored.files, [BASELINE]: stored.baseline });

test("a baseline of version 2 covers exactly the same debt, and writing it again changes no byte", async () => {
  const { version, debt } = JSON.parse(stored.baseline);
  expect([version, new Set(debt.flatMap(({ kind }) => kind ?? []))]).toEqual([2, new Set([...KINDS, "any"])]);
  const project = fromSecondRelease();
  await project.exits(0, "check --exact");
  for (const command of ["tighten", "baseline"]) {
    await project.exits(0, command);
    expect(project.read(BASELINE), command).toBe(stored.baseline);
  }
});

test.each<[string, number, (project: TestProject) => void]>([
  ["one more any", 1, (project) => project.edit("src/loose.ts", "(value)", "(value: any)")],
  ["a swapped error", 1, (project) => project.edit("src/popup.ts", "popup.ttl = missing", "return [absent, popup]")],
  ["a renamed file", 0, (project) => project.move("src/broken.ts", "src/parts/counter.ts")],
])("under a baseline of version 2, %s makes check exit with %i", async (_, code, change) => {
  const project = fromSecondRelease();
  change(project);
  await project.exits(code, "check");
});

test("errors --json prints what version 0.2.0 printed", async () => {
  expect(stored.errors.errors.length).toBeGreaterThan(3);
  expect(await fromSecondRelease().json("errors --json")).toEqual(stored.errors);
});
