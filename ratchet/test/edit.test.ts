import { chmodSync, existsSync, readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encode, type Encoding } from "../src/source/text";
import { BASELINE, baselined, MARKER, TestProject, tsconfig } from "./project";

const DIRTY = "export const options = {};\noptions.retries = 3;\n";
const ENCODINGS: Encoding[] = [null, "utf-8", "utf-16le", "utf-16be"];

describe("init", () => {
  test("writes a permissive config and a baseline, and a second run changes nothing", async () => {
    const project = new TestProject({
      "tsconfig.json": null,
      "package.json": {},
      "src/a.jsx": "export default <p />;",
      "dist/a.js": "",
    });
    await project.exits(0, "init");
    expect(JSON.parse(project.read("tsconfig.json")).compilerOptions).toMatchObject({
      allowJs: true,
      noEmit: true,
      strict: false,
    });
    expect(project.debt()).toEqual(["src/a.jsx javascript"]);
    const before = project.write({ "src/b.js": "" }).snapshot();
    await project.exits(0, "init");
    expect(project.snapshot()).toEqual(before);
  });

  test("leaves out a build's folder that git ignores, even before it exists", async () => {
    const project = new TestProject({
      "tsconfig.json": null,
      "package.json": {},
      ".gitignore": "/lib/\n",
      "es/a.js": "",
    });
    project.git("init");
    await project.exits(0, "init");
    await project.write({ "lib/a.js": "" }).exits(0, "check");
    expect(project.debt()).toEqual(["es/a.js javascript"]);
  });

  test("builds on a jsconfig", async () => {
    const project = new TestProject({
      "tsconfig.json": null,
      "jsconfig.json": tsconfig({}, { include: ["src"] }),
      "src/a.js": "",
      "b.js": "",
    });
    await project.exits(0, "init");
    expect(project.debt()).toEqual(["src/a.js javascript"]);
  });

  test("leaves nothing behind when it fails", async () => {
    const project = new TestProject({ "tsconfig.json": null, "package.json": {} });
    await project.exits(2, "init");
    expect(Object.keys(project.snapshot())).toEqual(["package.json"]);
  });
});

describe("convert", () => {
  test("picks the extension, marks only what needs it, and carries the debt", async () => {
    const project = await baselined({
      "clean.js": 'import "./stays";\nexport const less = 1 < 2;',
      "view.js": "export const view = <p />;",
      "dirty.mjs": DIRTY,
      "stays.js": "export {};",
      "main.ts": 'import "./clean";\nimport "./dirty.mjs";',
    });
    await project.exits(0, "convert clean.js view.js dirty.mjs");
    expect(await project.levels()).toEqual({
      "clean.ts": "A",
      "dirty.mts": "C",
      "main.ts": "A",
      "stays.js": "D",
      "view.tsx": "B",
    });
    expect(project.read("dirty.mts")).toBe(MARKER + DIRTY);
    await project.exits(0, "check --exact");
  });

  test("does not accept debt that was new before", async () => {
    const project = await baselined({ "a.js": DIRTY, "b.ts": 'import "./a";' });
    project.write({ "b.ts": 'import "./a";\nnope;', "smuggled.js": DIRTY });
    await project.exits(0, "convert a.js smuggled.js");
    const output = await project.exits(1, "check");
    expect(output).toMatch(/b\.ts\(2,1\)[^]*smuggled\.ts\(1,1\)/);
    expect(output).not.toMatch(/^a\.ts/m);
  });

  test("leaves tsc green: a parameter that callers omit is optional, and an importer that gains errors is marked", async () => {
    const project = await baselined({
      "a.js": `export const f = x => x;\n${DIRTY}`,
      "b.ts": 'import { f } from "./a";\nf();',
      "c.ts": 'import { options } from "./a";\noptions.retries;',
    });
    expect(await project.exits(0, "convert a.js")).toContain("c.ts gains 1 error, and gets a marker");
    expect(project.read("a.ts")).toContain("export const f = (x?) => x;");
    expect(await project.levels()).toEqual({ "a.ts": "C", "b.ts": "A", "c.ts": "C" });
    const { summary } = await project.json("status --json --no-coverage");
    expect(summary.errors).toBe(summary.hiddenErrors);
    await project.exits(0, "check --exact");
  });

  test.each([
    ["a bundler", {}, {}, "./lib/a"],
    ["Node's modules", { module: "nodenext" }, { type: "module" }, "./lib/a.js"],
    ["emitted code", { noEmit: false, outDir: "dist" }, {}, "./lib/a.js"],
    ["TypeScript extensions", { allowImportingTsExtensions: true }, {}, "./lib/a.ts"],
  ])("keeps imports resolving for %s", async (_, options, manifest, specifier) => {
    const importer = (name: string): string =>
      `export { a } from "${name}";\r\nexport const later = () => import('${name}');\r\n`;
    const project = new TestProject({
      "tsconfig.json": tsconfig(options),
      "package.json": manifest,
      "lib/a.js": "export const a = 1;",
      "b.ts": importer("./lib/a.js"),
    });
    await project.exits(0, "convert lib");
    expect(project.read("b.ts")).toBe(importer(specifier));
    expect(await project.levels()).toEqual({ "b.ts": "A", "lib/a.ts": "A" });
  });

  test("follows a file that the tsconfig names, and works without allowJs", async () => {
    const project = new TestProject({ "tsconfig.json": tsconfig({}, { files: ["./a.js"] }), "a.js": "export {};" });
    await project.exits(0, "convert a.js");
    expect(await project.levels()).toEqual({ "a.ts": "A" });
    await project
      .write({ "tsconfig.json": tsconfig({ allowJs: false }), "b.js": "export {};" })
      .exits(0, "convert b.js");
    expect(await project.levels()).toEqual({ "a.ts": "A", "b.ts": "A" });
  });

  test.each([
    ["module.exports = { one: 1, two: 2 };", "export = { one: 1, two: 2 };"],
    [
      "const one = 1;\nexports.one = one;\nmodule.exports.two = 2;",
      "const one = 1;\nexport { one };\nexport const two = 2;",
    ],
  ])("keeps %j a module for its importers", async (before, after) => {
    const project = new TestProject({
      "tsconfig.json": tsconfig({ module: "commonjs" }),
      "a.js": before,
      "b.ts": 'import { one, two } from "./a";',
    });
    await project.exits(0, "convert a.js");
    expect(project.read("a.ts")).toBe(after);
    expect(await project.levels()).toEqual({ "a.ts": "A", "b.ts": "A" });
  });

  test("keeps encoding, line ends, the shebang and the file's mode", async () => {
    const text = (marker: string): string => `#!/usr/bin/env node\n${marker}// café\n${DIRTY}`.replaceAll("\n", "\r\n");
    const project = new TestProject(
      Object.fromEntries(ENCODINGS.map((encoding) => [`${encoding}.js`, encode({ text: text(""), encoding })])),
    );
    chmodSync(project.path("null.js"), 0o755);
    const { mode } = statSync(project.path("null.js"));
    await project.exits(0, "convert .");
    for (const encoding of ENCODINGS)
      expect(readFileSync(project.path(`${encoding}.ts`))).toEqual(encode({ text: text(MARKER), encoding }));
    expect(statSync(project.path("null.ts")).mode).toBe(mode);
    expect(existsSync(project.path("null.js"))).toBe(false);
  });

  test.each([
    [
      "the name is taken",
      { "tsconfig.json": tsconfig({}, { exclude: ["a.ts"] }), "a.ts": "mine" },
      "a.ts already exists",
    ],
    ["a twin hides it", { "a.ts": "export {};" }, "a.js is not part of tsconfig.json"],
    [
      "it would leave the project",
      { "tsconfig.json": tsconfig({}, { include: ["*.js"] }), "stays.js": "" },
      /would drop out/,
    ],
    ["it would not parse", { "a.js": "export const a = 1 ? (b) : c => 1, d = 1 <b> (;" }, "syntax error"],
    [
      "importers would break",
      { "a.js": "if (1) module.exports = 1;", "b.ts": 'import a from "./a";' },
      /would not be a module.*Change its module.exports/,
    ],
    [
      "an imported script exports nothing",
      { "a.js": "globalThis.ready = true;", "b.ts": 'export * as a from "./a";' },
      'add the line "export {};"',
    ],
    ["a file is missing", { "a.js": null }, "a.js does not exist"],
  ])("changes nothing when %s", async (_, change, cause) => {
    const project = new TestProject({ "first.js": "export {};", "a.js": "export {};", ...change });
    const before = project.snapshot();
    expect(await project.exits(2, "convert first.js a.js")).toMatch(cause);
    expect(project.snapshot()).toEqual(before);
  });

  test("--dry-run writes nothing", async () => {
    const project = await baselined({ "a.js": DIRTY, "b.ts": 'import "./a.js";' });
    const before = project.snapshot();
    expect(await project.exits(0, "convert a.js --dry-run")).toContain(
      "Would convert a.js to a.ts (level C, with a marker for 1 error)",
    );
    expect(project.snapshot()).toEqual(before);
  });
});

describe("promote", () => {
  const files = {
    "clean.ts": `${MARKER}import "./dirty";\n`,
    "loose.ts": `${MARKER}export const f = (x) => x;\n`,
    "dirty.ts": MARKER + DIRTY,
    "directive.ts": `${MARKER}// @ts-expect-error for strict\nexport const f = (x) => x;\n`,
  };

  test("removes the markers that tsc does not need, for good", async () => {
    const project = await baselined(files);
    await project.exits(0, "promote");
    expect(await project.levels()).toEqual({ "clean.ts": "A", "directive.ts": "C", "dirty.ts": "C", "loose.ts": "B" });
    await project.exits(0, "check --exact");
    await project.write({ "loose.ts": files["loose.ts"] }).exits(1, "check");
  });

  test("--dry-run writes nothing, and a named file is told why it keeps its marker", async () => {
    const project = await baselined(files);
    const before = project.snapshot();
    const output = await project.exits(0, "promote clean.ts dirty.ts --dry-run");
    expect(output).toContain("Would promote clean.ts (level A).\ndirty.ts keeps its marker: 1 error.");
    expect(project.snapshot()).toEqual(before);
  });

  test("keeps encoding and line ends, and writes no baseline where there was none", async () => {
    const text = (marker: string): string => `/* café */\r\n${marker}export {};\r\n`;
    const project = new TestProject(
      Object.fromEntries(
        ENCODINGS.map((encoding) => [`${encoding}.ts`, encode({ text: text("// @ts-nocheck: old\r\n"), encoding })]),
      ),
    );
    await project.exits(0, "promote");
    for (const encoding of ENCODINGS)
      expect(readFileSync(project.path(`${encoding}.ts`))).toEqual(encode({ text: text(""), encoding }));
    expect(existsSync(project.path(BASELINE))).toBe(false);
  });
});
