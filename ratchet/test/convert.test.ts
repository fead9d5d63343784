import { existsSync, readlinkSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { baselined, TestProject, tsconfig } from "./project";

// What `convert` keeps working. Its choice of names, markers and debt is in edit.test.ts.

test("updates what names the file, leaves its namesakes alone, and names what it cannot settle", async () => {
  const project = await baselined({
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "package.json": { main: "src/main.js", scripts: { build: "esbuild src/main.js --outfile=dist/main.js" } },
    "index.html":
      '<script type="module" src="/src/main.js?v=1"></script>\r\n<script src="https://example.com/src/main.js"></script>\r\n',
    "webpack.config.js":
      'export default {\n  entry: "./src/main.js",\n  other: join(root, "src", "main.js"),\n  resolve: { extensions: [".js"] },\n};',
    "jest.config.json": { setupFiles: ["<rootDir>/src/main.js"], testMatch: ["**/*.test.js"] },
    "docs/a.md": "See [it](../src/main.js) and vendor/main.js.",
    "vendor/main.js": "",
    "src/Card.vue": '<script>import n from "./main.js";</script>',
    "src/main.js": "export default 1;",
    "src/main.test.js": 'export const url = new URL("./main.js", import.meta.url);\njest.mock("./main.js");',
    "src/__snapshots__/main.test.js.snap": "exports[`a`] = `1`;",
    "src/made.js": "export const f = (x) => x;",
  });
  await project.configure({ exempt: [{ path: "src/made.js" }] }).exits(0, "tighten");
  const output = await project.exits(0, "convert src --force");
  expect(JSON.parse(project.read("package.json"))).toEqual({
    main: "src/main.ts",
    scripts: { build: "esbuild src/main.ts --outfile=dist/main.js" },
  });
  expect(project.read("index.html")).toBe(
    '<script type="module" src="/src/main.ts?v=1"></script>\r\n<script src="https://example.com/src/main.js"></script>\r\n',
  );
  expect(project.read("webpack.config.js")).toContain('entry: "./src/main.ts"');
  expect(project.read("jest.config.json")).toContain("<rootDir>/src/main.ts");
  expect(project.read("docs/a.md")).toBe("See [it](../src/main.ts) and vendor/main.js.");
  expect(project.read("src/Card.vue")).toContain('from "./main";');
  expect(project.read("src/main.test.ts")).toContain('new URL("./main.ts", import.meta.url);\njest.mock("./main");');
  expect(project.read("src/__snapshots__/main.test.ts.snap")).toBe("exports[`a`] = `1`;");
  expect(project.read(".ts-ratchet.json")).toContain('{ "path": "src/made.ts" }');
  for (const notice of [
    /package\.json:1: .*Node/,
    /index\.html:1: .*browser/,
    /webpack\.config\.js:3: "main\.js" may mean src\/main\.js/,
    /webpack\.config\.js:4: .*lacks \.ts/,
    /jest\.config\.json:1: the pattern/,
  ]) {
    expect(output).toMatch(notice);
  }
  await project.exits(0, "check --exact");
});

test("writes JSDoc types as TypeScript, so that a wrong call is still an error", async () => {
  const project = await baselined({
    "tsconfig.json": tsconfig({ checkJs: true, strict: true }),
    "scale.js": `/** @typedef {{ grams: number }} Load */

/**
 * @param {Object} options
 * @param {Load[]} options.loads
 * @param {"g" | "kg"} [options.unit]
 * @param {...number} extra
 * @returns {Promise<number>}
 */
export async function weigh({ loads }, ...extra) {
  return loads.length + extra.length;
}

export class Scale {
  constructor() {
    /** @type {?Load} */
    this.load = null;
  }
}

/** @type {Object<string, number>} */
export const units = {};
export const first = /** @type {Load} */ (JSON.parse("{}"));
/** @param {string} text @returns {number} */
export const size = text => text.length;
`,
    "use.ts": 'import { weigh, type Load } from "./scale";\nconst loads: Load[] = [];\nweigh({ loads });\n',
  });
  expect(await project.exits(0, "convert scale.js")).toContain("(level A, 8 JSDoc types written as TypeScript)");
  for (const part of [
    "export type Load = { grams: number };",
    'weigh({ loads }: { loads: Load[]; unit?: "g" | "kg" }, ...extra: number[]): Promise<number> {',
    "declare load: Load | null;",
    "units: Record<string, number> = {}",
    '(JSON.parse("{}") as Load)',
    "size = (text: string): number => text.length",
  ]) {
    expect(project.read("scale.ts")).toContain(part);
  }
  expect(await project.edit("use.ts", /$/, 'weigh({ loads }, "heavy");').exits(1, "check")).toContain("TS2345");
});

test("keeps the side effects of imports that TypeScript would drop", async () => {
  const project = new TestProject({
    "setup.js": "export default 1;\nexport const used = 2;",
    "other.js": "export const a = 1;",
    "main.jsx":
      'import React from "react";\nimport setup from "./setup";\nimport { a } from "./other";\nexport const view = (setup) => <p>{a}{setup}</p>;\n',
  });
  await project.exits(0, "convert main.jsx");
  expect(project.read("main.tsx")).toContain(
    'import React from "react";\nimport "./setup";\nimport { a } from "./other";\n',
  );
});

test("leaves as JavaScript a file that the build copies as it is", async () => {
  const config = 'export default { plugins: [new Copy({ patterns: [{ from: "src/early.js" }] })], rules: [/ts/] };';
  const project = new TestProject({
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "webpack.config.js": config,
    "src/early.js": "",
    "src/late.js": "",
  });
  expect(await project.exits(0, "convert src")).toContain("webpack.config.js:1: copies src/early.js as it is");
  expect(Object.keys(await project.levels())).toEqual(["src/early.js", "src/late.ts"]);
  expect(project.read("webpack.config.js")).toBe(config);
});

test("keeps links as links", async () => {
  const project = new TestProject({
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/real.js": "export const a = 1;",
  });
  symlinkSync("real.js", project.path("src/link.js"));
  symlinkSync("src/real.js", project.path("tool"));
  await project.exits(0, "convert src/link.js");
  expect([readlinkSync(project.path("src/link.ts")), readlinkSync(project.path("tool"))]).toEqual([
    "real.ts",
    "src/real.ts",
  ]);
  expect(project.read("src/link.ts")).toBe("export const a = 1;");
  expect(existsSync(project.path("src/real.js"))).toBe(false);
});

test("writes ES exports where the module setting forbids export =, or else changes nothing", async () => {
  const project = new TestProject({
    "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler" }),
    "twice.js": "module.exports = function twice(n) { return n * 2; };",
    "both.js": "const one = 1;\nmodule.exports = { one };",
    "needed.js": "module.exports = 1;",
    "old.js": 'const needed = require("./needed");',
    "use.ts":
      'import twice from "./twice";\nimport { one } from "./both";\nimport needed from "./needed";\ntwice(one + needed);',
  });
  const before = project.snapshot();
  expect(await project.exits(2, "convert needed.js")).toContain("the require() in old.js");
  expect(project.snapshot()).toEqual(before);
  await project.exits(0, "convert twice.js both.js");
  expect(project.read("twice.ts")).toBe("export default function twice(n) { return n * 2; };");
  expect(project.read("both.ts")).toBe("const one = 1;\nexport { one };\nexport default { one };");
  expect(await project.levels()).toMatchObject({ "use.ts": "A", "both.ts": "A" });
});

test("names only the strings that may be paths, and no comment, title or prose", async () => {
  const project = new TestProject({
    "src/day.js": "export const day = 1;",
    "e2e/day.spec.js": '// Covers day.js\nit("day.js: shows the date", () => load(join("src", "day.js")));',
    "notes.md": "See `day.js`.",
  });
  expect((await project.exits(0, "convert src")).match(/^ {2}\S+:\d+: .*/gm)).toEqual([
    '  e2e/day.spec.js:2: "day.js" may mean src/day.js, and was left as it is.',
  ]);
});

test("takes a @type on a propType for a description of the prop, and not for a cast", async () => {
  const text = `import PropTypes from "prop-types";
/** @type {string} */
const unit = PropTypes.string;
export const Gauge = () => null;
Gauge.propTypes = {
  /** @type {(func|string)} */
  label: PropTypes.oneOfType([PropTypes.func, unit]),
};
`;
  const project = new TestProject({ "a.js": text, "types.d.ts": 'declare module "prop-types";' });
  await project.exits(0, "convert a.js");
  expect(project.read("a.ts")).toBe(text);
});

test("leaves to fix the JSDoc that nothing has checked, where it is loose or describes a pattern's members", async () => {
  const project = new TestProject({
    "a.js": `/** @param {string[]} rows @param {number} depth */
export const count = ({ rows, depth }) => rows.length + depth;
/** @param {Object} node @param {number} depth */
export const walk = (node, depth) => [node, depth];
`,
  });
  await project.exits(0, "convert a.js");
  expect(project.read("a.ts")).toMatch(/\(\{ rows, depth \}\) =>[^]*\(node, depth: number\) =>/);
});
