import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { fixed, STRICT } from "./fixing";
import { MARKER, TestProject, tsconfig } from "./project";

const BABEL = 'module.exports = { presets: ["@babel/preset-env"], env: { test: { presets: ["jest"] } } };\n';

function projectWith(files: Record<string, string | object>) {
  const sources = { "src/a.js": "export const one = 1;\n", "src/a.test.js": "export {};\n" };
  return new TestProject({ "tsconfig.json": tsconfig({}, { include: ["src"] }), ...sources, ...files });
}

describe("convert changes nothing until the tools read TypeScript, and its patch makes them", () => {
  test.each<[string, Record<string, string | object>, Record<string, string>]>([
    [
      "Babel's command and Jest",
      {
        "package.json": { scripts: { build: "babel src -d lib", other: "babel tools -d out", test: "jest" } },
        "scripts/build.sh": "# babel src is slow\nbabel src -x .js,.jsx -d es\n",
        "babel.config.js": BABEL,
        "jest.config.js": String.raw`module.exports = { transform: { "^.+\\.(js|jsx)$": "babel-jest" }, testRegex: "\\.test\\.js$", moduleFileExtensions: ["js"] };`,
      },
      {
        "package.json": '"babel --extensions .mjs,.js,.jsx,.ts,.tsx,.cjs src -d lib","other":"babel tools -d out"',
        "scripts/build.sh": "# babel src is slow\nbabel src -x .js,.jsx,.ts -d es\n",
        "babel.config.js": '["@babel/preset-env", "@babel/preset-typescript"], env: { test: { presets: ["jest"] } }',
        "jest.config.js": String.raw`(js|jsx|tsx?)$": "babel-jest" }, testRegex: "\\.test\\.[jt]sx?$", moduleFileExtensions: ["js", "ts", "tsx"]`,
      },
    ],
    [
      "Jest with no Babel config",
      { "package.json": { jest: { testMatch: ["**/*.test.js"] } } },
      { "package.json": "**/*.test.{js,ts,tsx}", "babel.config.json": "@babel/preset-typescript" },
    ],
    [
      "Rollup",
      {
        ".babelrc": '{\n  // Shared.\n  "plugins": []\n}\n',
        "rollup.config.js":
          'import { babel } from "@rollup/plugin-babel";\nconst options = { exclude: "x" };\nexport default [{ plugins: [babel(options)] }, { plugins: [babel({ ...options, a: 1 })] }];\n',
      },
      {
        ".babelrc": '"plugins": [],\n  "presets": ["@babel/preset-typescript"]',
        "rollup.config.js":
          '"x", extensions: [".mjs", ".js", ".jsx", ".ts", ".tsx"] };\nexport default [{ plugins: [babel(options), nodeResolve(',
      },
    ],
    [
      "Rollup without Babel",
      { "rollup.config.js": 'export default { input: "x" };\n' },
      { "rollup.config.js": "plugins: [esbuild()]" },
    ],
    [
      "webpack",
      {
        "webpack.config.js": String.raw`module.exports = { module: { rules: [{ test: /\.m?js$/, loader: "babel-loader", options: { presets: ["env"] } }] } };`,
      },
      {
        "webpack.config.js": String.raw`/\.m?[jt]sx?$/, loader: "babel-loader", options: { presets: ["env", "@babel/preset-typescript"] } }] }, resolve: { extensions: [`,
      },
    ],
    [
      "Mocha",
      { "package.json": { scripts: { test: "mocha -r @babel/register src/**/*.test.js" } }, ".babelrc": {} },
      { "package.json": "mocha -r ./babel-register.cjs src/**/*.test.{js,ts,tsx}", "babel-register.cjs": '".tsx"' },
    ],
    [
      "ESLint",
      {
        "package.json": { scripts: { lint: "eslint src" } },
        "eslint.config.js": 'export default [{ files: ["src/*.js"] }];\n',
      },
      {
        "eslint.config.js":
          '[{ files: ["src/*.{js,ts,tsx}"] }, { files: ["**/*.ts", "**/*.tsx"], languageOptions: { parser: typescriptParser }',
      },
    ],
  ])("%s", async (_, files, edited) => {
    const project = projectWith(files);
    const before = project.snapshot();
    const { code, out } = await project.run("convert src");
    expect([code, project.snapshot()]).toEqual([2, before]);
    execFileSync("git", ["apply"], { cwd: project.folder, input: out });
    for (const [file, part] of Object.entries(edited)) expect(project.read(file)).toContain(part);
    expect(await project.exits(0, "convert src")).toContain("Converted src/a.js");
  });
});

test.each<[string, Record<string, string | object>]>([
  [
    "ts-jest",
    { "package.json": { devDependencies: { "ts-jest": "29" }, jest: { preset: "ts-jest" } }, ".babelrc": {} },
  ],
  ["Vite", { "package.json": { devDependencies: { vite: "6" } }, ".babelrc": {} }],
  ["Next's preset", { "package.json": { scripts: { test: "jest" } }, ".babelrc": { presets: ["next/babel"] } }],
  ["another package's tools", { "site/package.json": { scripts: { test: "jest" } }, "site/.babelrc": {} }],
])("convert goes ahead with %s", async (_, files) => {
  await projectWith(files).exits(0, "convert src");
});

test.each([
  [{ presets: [["@babel/preset-typescript", { allowDeclareFields: true }]] }, "declare n: number"],
  [{ presets: ["@babel/preset-env"] }, "interface A {"],
  [
    {
      presets: [["@babel/preset-typescript", { allowDeclareFields: true }]],
      plugins: ["@babel/plugin-transform-class-properties"],
    },
    "interface A {",
  ],
])("under Babel's %j, fix gives a field with %s", async (babel, form) => {
  const project = new TestProject({
    "a.ts": `${MARKER}export class A {\n  constructor() {\n    this.n = 1;\n  }\n}\n`,
    "babel.config.json": babel,
  });
  await fixed(project);
  expect(project.read("a.ts")).toContain(form);
});

test("fix writes no `import type` and no `override` for a Babel that is too old for them", async () => {
  const project = new TestProject({
    "tsconfig.json": tsconfig({ ...STRICT, noImplicitOverride: true }),
    ".babelrc": { presets: ["@babel/preset-typescript"] },
    "node_modules/@babel/core/package.json": { version: "7.8.0" },
    "a.ts": `${MARKER}export const idOf = (order) => order.id;\nexport class B extends Error {\n  name = "B";\n}\n`,
    "b.ts":
      'import { idOf } from "./a";\nexport interface Order { id: number }\ndeclare const order: Order;\nidOf(order);\n',
  });
  await fixed(project);
  expect(project.read("a.ts")).toMatch(/import \{ Order \} from "\.\/b";[^]*\(order: Order\)[^]*\n {2}name = /);
});
