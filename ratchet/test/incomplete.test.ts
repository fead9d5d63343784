import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { describe, expect, test } from "vitest";
import { BASELINE, baselined, BIN, MARKER, TestProject, tsconfig } from "./project";

const files = { "src/a.ts": `${MARKER}export const n: 1 = 2;\n` };

describe("a check that cannot be complete exits 2, names the cause and writes nothing", () => {
  test.each([
    ["a syntax error", { "src/a.ts": `${MARKER}export const n = (;` }, "src/a.ts(2,19): error TS1109"],
    ["a syntax error in JavaScript", { "src/b.js": "function (" }, "src/b.js(1,"],
    ["Babel's export of a default", { "src/b.js": 'export a from "./a";' }, "Write `export { default as A }"],
    ["Flow", { "src/b.js": "// @flow\nexport type A = {| a: ?string |};" }, "does not read Flow's types"],
    ["broken JSON", { "tsconfig.json": '{ "compilerOptions": { ' }, "tsconfig.json is broken"],
    ["a misspelt option", { "tsconfig.json": tsconfig({ strictt: true }) }, "Did you mean 'strict'?"],
    ["a wrong value", { "tsconfig.json": tsconfig({ target: "es1999" }) }, "--target"],
    ["a missing base config", { "tsconfig.json": tsconfig({}, { extends: "./gone.json" }) }, "gone.json"],
    [
      "a broken base config",
      { "tsconfig.json": { extends: "./base.json" }, "base.json": '{ "include": [' },
      "base.json",
    ],
    ["missing types", { "tsconfig.json": tsconfig({ types: ["gone"] }) }, "type definition file for 'gone'"],
    ["no standard library", { "tsconfig.json": tsconfig({ lib: [] }) }, "Cannot find global type 'Array'"],
    ["a missing file", { "tsconfig.json": tsconfig({}, { files: ["src/a.ts", "gone.ts"] }) }, "gone.ts' not found"],
    [
      "a missing reference",
      { "tsconfig.json": tsconfig({}, { references: [{ path: "gone" }] }) },
      "gone/tsconfig.json",
    ],
    ["a circular reference", { "tsconfig.json": tsconfig({}, { references: [{ path: "." }] }) }, "form a cycle"],
    ["no input files", { "tsconfig.json": tsconfig({}, { include: ["elsewhere"] }) }, "has no input files"],
    ["a later baseline", { [BASELINE]: { version: 3, other: [] } }, "It has version 3"],
    ["a version in quotes", { [BASELINE]: { version: "2" } }, '"version" must be a whole number from 1 up, not "2"'],
    ["a cut-off baseline", { [BASELINE]: '{ "version": 1, "de' }, "not valid JSON"],
    ["a bad entry", { [BASELINE]: { version: 1, debt: [{ file: "a.ts", kind: "error" }] } }, "This is not an entry"],
    ["a misspelt policy", { [BASELINE]: { version: 1, policies: { marker: false } } }, '"marker" is not a policy'],
    ["a bad pattern", { [BASELINE]: { version: 1, reasonPattern: "(" } }, "not a regular expression"],
  ])("%s", async (_, change, cause) => {
    const project = (await baselined(files)).write(change);
    const before = project.snapshot();
    for (const command of ["check", "baseline", "tighten", "promote"])
      expect(await project.exits(2, command)).toContain(cause);
    expect(project.snapshot()).toEqual(before);
  });

  test("no baseline", async () => {
    expect(await new TestProject(files).exits(2, "check")).toContain('"ts-ratchet baseline" writes one');
  });

  test("a baseline that belongs to the config beside this one", async () => {
    const project = await baselined({ ...files, "tsconfig.other.json": tsconfig() });
    expect(await project.exits(2, "baseline -p tsconfig.other.json")).toContain("--baseline FILE");
    await project.exits(0, "baseline -p tsconfig.other.json --baseline other.json");
    await project.exits(0, "check -p tsconfig.other.json --baseline other.json");
  });

  test("a compiler that runs out of memory or crashes", async () => {
    const project = await baselined(files);
    const before = project.snapshot();
    // Go's runtime refuses to start with this, and dies with a stack trace as it would in a crash.
    const env = { ...process.env, GOMEMLIMIT: "nonsense" };
    const { status, stderr } = spawnSync(process.execPath, [BIN, "tighten"], {
      cwd: project.folder,
      env,
      encoding: "utf8",
    });
    expect(stderr).toContain("The compiler stopped before it had finished");
    expect(status).toBe(2);
    expect(project.snapshot()).toEqual(before);
  });
});

describe("a run that is killed leaves the baseline whole", () => {
  test("halfway through writing", async () => {
    const project = await baselined(files);
    const before = project.read(BASELINE);
    const dieWhileWriting = `
      const fs = require("node:fs");
      const write = fs.writeFileSync;
      fs.writeFileSync = (file, text) => {
        write(file, text.slice(0, text.length / 2));
        process.kill(process.pid, "SIGKILL");
      };
      require("node:module").syncBuiltinESMExports();`;
    project.write({ "src/b.js": "", "node_modules/die.cjs": dieWhileWriting });
    const args = ["--require", project.path("node_modules/die.cjs"), BIN, "baseline"];
    expect(spawnSync(process.execPath, args, { cwd: project.folder }).signal).toBe("SIGKILL");
    expect(project.read(BASELINE)).toBe(before);
    await project.exits(0, "baseline");
  });

  test("at the first sign of a write", async () => {
    const project = await baselined(files);
    const before = project.debt();
    const child = spawn(process.execPath, [BIN, "baseline"], { cwd: project.write({ "src/b.js": "" }).folder });
    const watcher = watch(project.folder, () => child.kill("SIGKILL"));
    await once(child, "exit");
    watcher.close();
    expect([before, [...before, "src/b.js javascript"]]).toContainEqual(project.debt());
  });
});

describe("branches", () => {
  const broken = (name: string): string => `export function ${name}(x) {}\n`;
  const fixed = (name: string): string => `export function ${name}(x: 1) {}\n`;

  async function payOnTwoBranches(ours: string, theirs: string): Promise<TestProject> {
    const project = await baselined(Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.ts`, broken(name)])));
    project.git("init", "-b", "ours");
    project.commit().git("branch", "theirs");
    for (const [branch, name] of [
      ["theirs", theirs],
      ["ours", ours],
    ]) {
      project.git("switch", branch);
      await project.write({ [`${name}.ts`]: fixed(name) }).exits(0, "tighten");
      project.commit();
    }
    return project;
  }

  test("that pay different debt merge cleanly", async () => {
    const project = await payOnTwoBranches("a", "c");
    project.git("merge", "theirs");
    await project.exits(0, "check --exact");
  });

  test("that pay neighbouring entries conflict, and tighten settles it", async () => {
    const project = await payOnTwoBranches("a", "b");
    expect(() => project.git("merge", "theirs")).toThrow();
    expect(await project.exits(2, "check")).toContain("merge conflict");
    await project.exits(0, "tighten");
    expect(project.debt()).toEqual(["c.ts target-error .c 7006 1"]);
  });
});
