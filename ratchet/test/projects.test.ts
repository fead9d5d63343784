import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encode } from "../src/source/text";
import { BASELINE, baselined, MARKER, TestProject, tsconfig } from "./project";

const WRONG = "export const n: 1 = 2;\n";
const UNTYPED = "export const f = (x) => x;\n";
const on = (typescript: string): object => ({ devDependencies: { typescript } });

test("every level, with errors counted behind markers", async () => {
  const project = new TestProject({
    "a.ts": "export const a = 1;",
    "b.ts": UNTYPED,
    "c.ts": WRONG,
    "c-marked.ts": MARKER + WRONG + UNTYPED,
    "d.js": "export const d = (1).nope;",
    "d-checked.js": "// @ts-check\nexport const d = (1).nope;",
    "d-marked.js": `// @ts-check\n${MARKER}export const d = (1).nope;`,
  });
  const { files } = await project.json("status --json");
  expect(files.map((f) => [f.path, f.level, f.nocheck, f.errors, f.targetErrors, f.checkedBy])).toEqual([
    ["a.ts", "A", false, 0, 0, null],
    ["b.ts", "B", false, 0, 1, null],
    ["c-marked.ts", "C", true, 1, 2, null],
    ["c.ts", "C", false, 1, 1, null],
    ["d-checked.js", "D", false, 1, 1, "ts-check"],
    ["d-marked.js", "D", true, 1, 1, "ts-check"],
    ["d.js", "D", false, 0, 0, null],
  ]);
});

test("the target forces on a strict flag that the config switches off", async () => {
  const project = new TestProject({
    "tsconfig.json": tsconfig({ strict: true, noImplicitAny: false }),
    "a.ts": UNTYPED,
  });
  expect(await project.levels()).toEqual({ "a.ts": "B" });
});

test("a directive is unused only if neither set of options needs it", async () => {
  const directive = "// @ts-expect-error why\n";
  const project = new TestProject({ "needed.ts": directive + UNTYPED, "unused.ts": `${directive}export {};` });
  expect(await project.levels()).toEqual({ "needed.ts": "A", "unused.ts": "C" });
});

test("markers count exactly when the compiler honours them, and the others are reported", async () => {
  const counting = [
    `/* Licence */\n\n${MARKER}`,
    `#!/usr/bin/env node\n${MARKER}`,
    `\uFEFF\r\n// @ts-nocheck\r\n`,
    "//@ts-nocheck\n",
    "/// @TS-NoCheck\n",
    "// @ts-nocheck: old\n",
    "// @ts-nocheck old\n",
    `// @ts-check\n${MARKER}`,
  ];
  const idle = {
    [`${MARKER}// @ts-check\n`]: "a later @ts-check wins",
    "/* @ts-nocheck */\n": "it is in a block comment",
    '"// @ts-nocheck";\n': "it is in a string",
    [`\`\n${MARKER}\`;\n`]: "it is in a string",
    [`"use strict";\n${MARKER}`]: "it comes after the first statement",
    "//// @ts-nocheck\n": "the comment starts with more than three slashes",
    "// see @ts-nocheck\n": "there is text before it",
    "// @ts-nocheck-foo\n": "there is text joined to its end",
  };
  const project = new TestProject({
    ...Object.fromEntries(counting.map((header, n) => [`yes${n}.ts`, header + WRONG])),
    ...Object.fromEntries(Object.keys(idle).map((header, n) => [`no${n}.ts`, header + WRONG])),
    "yes-le.ts": encode({ text: MARKER + WRONG, encoding: "utf-16le" }),
    "yes-be.ts": encode({ text: MARKER + WRONG, encoding: "utf16be" }),
  });
  const { files, idleMarkers } = await project.json("status --json --no-coverage");
  expect(files).toHaveLength(18);
  for (const { path, nocheck, errors } of files)
    expect([path, nocheck, errors]).toEqual([path, path.startsWith("yes"), 1]);
  expect(idleMarkers.map(({ why }) => why)).toEqual(Object.values(idle));
});

test("scopes are right after emoji, in UTF-16 and in Latin-1", async () => {
  const text = (comment: string): string =>
    `// ${comment.repeat(30)}\nfunction a() {}\nexport function b() { nope; }\nfunction c() {}`;
  const project = await baselined({
    "bom.ts": `\uFEFF${text("😀")}`,
    "latin1.ts": Buffer.from(text("é"), "latin1"),
    "utf16.ts": encode({ text: text("😀"), encoding: "utf-16le" }),
  });
  expect(project.debt()).toEqual(["bom", "latin1", "utf16"].map((name) => `${name}.ts error .b 2304 1`));
});

describe("configs", () => {
  test("comments, a byte order mark, extends, baseUrl, paths and backslashes", async () => {
    const project = new TestProject({
      "config/base.json": tsconfig({ baseUrl: "..\\src", paths: { "@/*": ["lib/*"] } }),
      "tsconfig.json": '\uFEFF{\r\n// Ours\r\n"extends": "./config/base.json", "include": ["src\\\\**\\\\*"],\r\n}',
      "src/main.ts":
        'import { one } from "@/one";\nimport { two } from "lib/two";\nexport const sum: number = one + two;',
      "src/lib/one.js": "export const one = 1;",
      "src/lib/two.ts": `${MARKER}export const two = 2;`,
    });
    const { violations, notes } = await project.json("status --json -p .\\tsconfig.json");
    expect(violations.map(({ fromLevel, to }) => `${fromLevel} ${to}`)).toEqual([
      "A src/lib/one.js",
      "A src/lib/two.ts",
    ]);
    expect(notes.join()).toContain("baseUrl is read as an entry in paths");
  });

  test("paths without baseUrl are relative to the config that has them", async () => {
    const project = new TestProject({
      "config/base.json": tsconfig({ paths: { "@/*": ["../src/*"] } }),
      "tsconfig.json": { extends: "./config/base.json" },
      "src/a.ts": 'export { b } from "@/b";',
      "src/b.ts": "export const b = 1;",
    });
    expect(await project.levels()).toEqual({ "src/a.ts": "A", "src/b.ts": "A" });
  });

  test.each([
    ["^4.5.0", "B"],
    ["~5.9.3", "B"],
    ["6.0.3", "C"],
    ["npm:typescript@^7", "C"],
  ])("leaving out strict means what it means to TypeScript %s", async (range, level) => {
    const project = new TestProject({
      "package.json": on(range),
      "tsconfig.json": tsconfig({ strict: undefined }),
      "a.ts": UNTYPED,
    });
    expect(await project.levels()).toEqual({ "a.ts": level });
  });

  test("strict does not include flags that the installed TypeScript lacks", async () => {
    const project = new TestProject({
      "package.json": on("^4.0.0"),
      "node_modules/typescript/package.json": { version: "4.3.5" },
      "tsconfig.json": tsconfig({ strict: true }),
      "a.ts": "try {} catch (error) { error.message; }",
    });
    expect(await project.levels()).toEqual({ "a.ts": "B" });
  });

  test("an old config is read as its own compiler read it, and the changes are named", async () => {
    const compilerOptions = {
      target: "es5",
      lib: ["es2015"],
      moduleResolution: "node",
      noImplicitAny: true,
      suppressImplicitAnyIndexErrors: true,
      importsNotUsedAsValues: "remove",
      downlevelIteration: true,
      outDir: "dist",
    };
    const project = new TestProject({
      "package.json": on("4.5.4"),
      "tsconfig.json": { compilerOptions },
      "node_modules/@types/globals/index.d.ts": "declare const VERSION: string; declare const broken: Nope;",
      "node_modules/lib/package.json": { exports: { ".": "./index.js" } },
      "node_modules/lib/deep.d.ts": "declare function deep(): void; declare namespace deep {} export = deep;",
      "src/a.ts": 'import "./a.css";\nimport * as deep from "lib/deep";\ndeep();\nmodule Old { VERSION; }',
      "src/b.ts": "const table = { a: 1 };\nexport const pick = (key: string) => table[key];",
    });
    expect(await project.levels()).toEqual({ "src/a.ts": "A", "src/b.ts": "B" });
    const { err } = await project.run("baseline");
    expect(err).toMatch(
      /importsNotUsedAsValues is ignored.*as in TypeScript 4\.5, strict is off.*moduleResolution node/,
    );
  });

  test.each([
    { module: "commonjs", moduleResolution: "node16" },
    { module: "nodenext", moduleResolution: "node" },
    { module: "none", target: "es3", out: "all.js" },
    { module: "amd", outFile: "all.js", declaration: true, alwaysStrict: false },
    { module: "umd", moduleResolution: "classic", keyofStringsOnly: true, esModuleInterop: false },
    { incremental: true, emitDeclarationOnly: true, composite: true, noEmit: false, isolatedModules: true },
  ])("TypeScript 4 took %j", async (options) => {
    const config = tsconfig({ module: undefined, ...options });
    const project = new TestProject({ "package.json": on("4.9.5"), "tsconfig.json": config, "a.ts": UNTYPED });
    expect(await project.levels()).toEqual({ "a.ts": "B" });
  });

  test("noCheck hides nothing", async () => {
    const project = new TestProject({ "tsconfig.json": tsconfig({ noCheck: true }), "a.ts": WRONG });
    expect(await project.levels()).toEqual({ "a.ts": "C" });
  });

  test("JavaScript is listed without allowJs, but not the output beside a source", async () => {
    const project = await baselined({
      "tsconfig.json": tsconfig({ allowJs: false }),
      "a.ts": 'import { old } from "./old";',
      "a.js": "",
      "old.js": 'exports.old = require("./older");',
      "older.js": "function flow(x: ?number) {}",
    });
    expect(project.debt()).toEqual([
      "a.ts import old.js",
      "a.ts target-error . 7016 1",
      "old.js javascript",
      "older.js javascript",
    ]);
    const { steps } = await project.json<{ steps: { files: string[] }[] }>("plan --json");
    expect(steps.flatMap(({ files }) => files)).toEqual(["older.js", "old.js", "a.ts"]);
  });

  test("a file that is only imported is unmasked too, and packages are left out", async () => {
    const project = await baselined({
      "tsconfig.json": tsconfig({}, { files: ["main.ts"] }),
      "main.ts": 'import "./hidden";\nimport "lib";',
      "hidden.ts": MARKER + WRONG,
      "node_modules/lib/index.ts": WRONG,
    });
    expect(project.debt()).toEqual(["hidden.ts marker", "hidden.ts error . 2322 1", "main.ts import hidden.ts"]);
  });

  test("Node's own module rules", async () => {
    const project = await baselined({
      "tsconfig.json": tsconfig({ module: "nodenext" }),
      "package.json": { type: "module" },
      "a.ts": 'import "./b.cjs";',
      "c.cts": 'import "./b.cjs";',
      "b.cjs": "",
    });
    expect(project.debt()).toEqual(["a.ts import b.cjs", "b.cjs javascript", "c.cts import b.cjs"]);
  });

  test("commands find the project from a subfolder, and a baseline with Windows habits reads the same", async () => {
    const project = await baselined({ "src/deep/a.ts": WRONG });
    project.write({ [BASELINE]: `\uFEFF${project.read(BASELINE).replaceAll("/", "\\\\").replaceAll("\n", "\r\n")}` });
    expect((await project.run("check --exact", { cwd: project.path("src/deep") })).code).toBe(0);
    await project.write({ "b.js": "" }).exits(0, "baseline");
    expect(project.read(BASELINE)).not.toMatch(/[^\r]\n/);
  });
});

describe("project references", () => {
  const built = { composite: true, noEmit: false, outDir: "dist", rootDir: "src" };

  test("a solution that was never built, with each file under its own config", async () => {
    const project = new TestProject({
      "tsconfig.json": { files: [], references: [{ path: "app" }, { path: "lib/tsconfig.json" }] },
      "lib/tsconfig.json": tsconfig(built),
      "lib/package.json": { name: "lib", types: "dist/index.d.ts" },
      "lib/src/index.ts": `${UNTYPED}export const n = 1;`,
      "app/tsconfig.json": tsconfig({ ...built, strict: true }, { references: [{ path: "../lib" }] }),
      "app/src/by-name.ts": 'import { n } from "lib";\nexport const m: number = n;',
      "app/src/by-path.ts": 'import { n } from "../../lib/src/index";\nexport const m: number = n;',
      "app/src/wrong.ts": UNTYPED,
    });
    mkdirSync(project.path("node_modules"));
    symlinkSync(project.path("lib"), project.path("node_modules/lib"), "junction");
    await project.exits(0, "baseline");
    expect(project.debt()).toEqual([
      "app/src/by-name.ts import lib/src/index.ts",
      "app/src/by-path.ts import lib/src/index.ts",
      "app/src/wrong.ts error .f 7006 1",
      "lib/src/index.ts target-error .f 7006 1",
    ]);
  });

  test("a file in both a strict and a legacy config is judged once, by the strict one", async () => {
    const project = new TestProject({
      "tsconfig.json": { files: [], references: [{ path: "tsconfig.legacy.json" }, { path: "tsconfig.strict.json" }] },
      "tsconfig.legacy.json": tsconfig(),
      "tsconfig.strict.json": tsconfig({ strict: true }, { include: ["new"] }),
      "new/a.ts": `import "../old/b";\n${UNTYPED}`,
      "old/b.ts": UNTYPED,
    });
    expect(await project.levels()).toEqual({ "new/a.ts": "C", "old/b.ts": "B" });
  });
});

test("several threads find what one finds", async () => {
  const padding = `// ${"x".repeat(5000)}\n`;
  const file = (n: number): [string, string] => [
    `f${n}.ts`,
    `import "./f${n >> 1}";\n${padding}${[WRONG, UNTYPED, ""][n % 3]}`,
  ];
  const project = new TestProject(Object.fromEntries(Array.from({ length: 240 }, (_, n) => file(n))));
  await project.exits(0, "baseline --threads 1");
  expect(project.debt().filter((entry) => entry.includes("error"))).toHaveLength(160);
  await project.exits(0, "check --exact --threads 6");
});
