import { describe, expect, test } from "vitest";
import { BASELINE, baselined, MARKER, TestProject, tsconfig } from "./project";

const shop = `${MARKER}export class Shop {
  checkout(cart: { total: number }) {
    return cart.discount;
  }
  refund(): number {
    return 1;
  }
}
`;
const files = {
  "src/shop.ts": shop,
  "src/clean.ts": "export function clean(): number {\n  return 1;\n}\n",
  "src/loose.ts": "export function loose(value) {\n  return value.trim();\n}\n",
  "src/old.js": "export const formatPrice = (cents) => `$${cents / 100}`;\n",
};

describe("new debt fails", () => {
  test("a second error in a scope, behind a marker, and only the new one is shown", async () => {
    const project = await baselined(files);
    project.edit("src/shop.ts", "    return cart", "    cart.coupon;\n    return cart");
    const output = await project.exits(1, "check");
    expect(output).toContain("src/shop.ts(4,10): error TS2339: Property 'coupon' does not exist on type");
    expect(output).not.toContain("discount");
  });

  test("two errors that cannot be told apart are both shown, with a remark", async () => {
    const project = await baselined(files);
    project.edit("src/shop.ts", "    return cart", "    cart.discount;\n    return cart");
    const output = await project.exits(1, "check");
    expect(output.match(/1 of the 2 like this in scope \.Shop\.checkout is new/g)).toHaveLength(2);
    expect(output).toContain("New debt: 1 error.");
  });

  test.each([
    ["a marker on a clean file", "src/clean.ts", `${MARKER}export {};`, "New @ts-nocheck"],
    ["a JavaScript file", "src/new.cjs", "module.exports = 1;", "New JavaScript file"],
    ["an error that only strict finds", "src/clean.ts", "export const f = (x) => x;", "Only under the target options"],
    ["@ts-ignore, even with a reason", "src/clean.ts", "// @ts-ignore: why\nexport const n = 1;", "New @ts-ignore"],
    ["@ts-ignore in JSX", "src/a.tsx", "export const a = <p>{/* @ts-ignore */}\n</p>;", "New @ts-ignore"],
    ["@ts-ignore behind a marker", "src/shop.ts", `${shop}// @ts-ignore\nnope;`, "New @ts-ignore"],
    [
      "a bare @ts-expect-error",
      "src/clean.ts",
      "/* @ts-expect-error -- */\nexport const n: 1 = 2;",
      "without a reason",
    ],
    ["an import", "src/clean.ts", 'export * from "./old";', "level A imports src/old.js, which is level D"],
    ["a type-only import", "src/clean.ts", 'import type { Shop } from "./shop";', "imports src/shop.ts"],
    ["an import type", "src/clean.ts", 'export type S = import("./shop").Shop;', "imports src/shop.ts"],
    ["a dynamic import", "src/clean.ts", "export const l = import(/* chunk */ `./loose`);", "imports src/loose.ts"],
    ["import = require", "src/clean.ts", 'import old = require("./old.js");', "imports src/old.js"],
    [
      "require()",
      "src/clean.ts",
      'declare const require: Function;\nexport const o = require("./old");',
      "imports src/old.js",
    ],
    ["a reference", "src/clean.ts", '/// <reference path="shop.ts" />\nexport {};', "imports src/shop.ts"],
  ])("%s", async (_, file, text, message) => {
    const project = await baselined(files);
    expect(await project.write({ [file]: text }).exits(1, "check")).toContain(message);
  });

  test("an error that is fixed in one function does not pay for one in another", async () => {
    const project = await baselined(files);
    project.edit("src/shop.ts", "cart.discount", "cart.total").edit("src/shop.ts", "return 1", "return this.discount");
    await project.exits(1, "check");
  });

  test("a deleted function or file does not pay for an unrelated one", async () => {
    const project = await baselined(files);
    project.write({ "src/loose.ts": "export function tally(rows) {\n  for (const row of rows) row.count++;\n}\n" });
    project.write({ "src/old.js": null, "src/other.js": "export function greet(name) { return 'Hi ' + name; }" });
    expect(await project.exits(1, "check")).toContain("New debt: 1 JavaScript file, 1 target-only error.");
  });

  test("a copy of a file has no share in its debt", async () => {
    const project = await baselined(files);
    expect(await project.write({ "src/copy/shop.ts": shop }).exits(1, "check")).toContain("src/copy/shop.ts(");
  });

  test("a strict-only error may not become an error of the own options", async () => {
    const project = await baselined({ "a.ts": "export const n: number = null;" });
    await project.edit("a.ts", "null", '"text"').exits(1, "check");
  });

  test.each([
    [
      "excluding a file",
      { "tsconfig.json": tsconfig({ noUnusedLocals: true }, { exclude: ["a.ts"] }) },
      "no longer covers it",
    ],
    ["removing @ts-check", { "b.js": "export const b = (1).nope;" }, "no longer covered by @ts-check"],
    ["switching a flag off", { "tsconfig.json": tsconfig() }, "No longer switched on: noUnusedLocals"],
  ])("%s is not progress, even after tighten", async (_, change, message) => {
    const project = await baselined({
      "tsconfig.json": tsconfig({ noUnusedLocals: true }),
      "a.ts": "export const a: 1 = 2;",
      "b.js": "// @ts-check\nexport const b = (1).nope;",
    });
    const debt = project.debt();
    await project.write(change).exits(0, "tighten");
    expect(project.debt()).toEqual(debt);
    expect(await project.exits(1, "check")).toContain(message);
    await project.exits(0, "baseline");
    await project.exits(0, "check --exact");
  });

  test("the importers of one file that went down a level are summed up", async () => {
    const importers = Object.fromEntries([1, 2, 3, 4].map((n) => [`i${n}.ts`, 'import "./base";']));
    const project = await baselined({ ...importers, "base.ts": "export {};" });
    const output = await project.write({ "base.ts": "export const n: 1 = 2;" }).exits(1, "check");
    expect(output).toContain("new import violations in 4 files");
    expect(output).not.toContain("i1.ts");
  });
});

describe("harmless edits pass", () => {
  test("and leave the baseline as it is", async () => {
    const project = await baselined(files);
    const before = project.read(BASELINE);
    project.write({ "src/shop.ts": `/* Licence */\r\n${shop.replaceAll("\n", "\r\n\r\n")}export const added = 1;` });
    project.edit("src/loose.ts", "function loose(value) {", "const loose = (renamed) => {\n  const value = renamed;");
    await project.exits(0, "check --exact");
    await project.exits(0, "baseline");
    expect(project.read(BASELINE)).toBe(before);
  });

  test("directives and imports in strings, templates, regular expressions, JSX text and comments", async () => {
    const project = await baselined(files);
    const text = [
      "declare global { namespace JSX { interface IntrinsicElements { p: {} } } }",
      'export const a = "// @ts-ignore", b = `\n// @ts-ignore\n${1}\n// @ts-expect-error`, c = /\\/\\/ @ts-ignore/;',
      "export const d = <p>\n// @ts-ignore\n</p>;",
      '// Never write @ts-ignore, or import "./old", or require("./old").',
      `export const e = 'import("./shop")';`,
      "// @ts-expect-error: the library's types are wrong\nexport const f: 1 = 2;",
    ];
    await project.write({ "src/text.tsx": text.join("\n") }).exits(0, "check");
  });

  test("renaming a file, its class and its method at once", async () => {
    const project = await baselined({ ...files, "src/main.ts": 'import "./shop";' });
    project.move("src/shop.ts", "src/store/till.ts").edit("src/main.ts", "./shop", "./store/till");
    project.edit("src/store/till.ts", "Shop", "Till").edit("src/store/till.ts", "checkout", "pay");
    project.move("src/old.js", "lib/money.js").move("src/main.ts", "src/index.ts");
    await project.exits(0, "check --exact");
    await project.exits(0, "tighten");
    expect(project.debt()).toEqual([
      "lib/money.js javascript",
      "src/index.ts import src/store/till.ts",
      "src/loose.ts target-error .loose 7006 1",
      "src/store/till.ts marker",
      "src/store/till.ts error .Till.pay 2339 1",
    ]);
  });

  test("but a rename does not cover one more error", async () => {
    const project = await baselined(files);
    project.move("src/shop.ts", "src/till.ts").edit("src/till.ts", "checkout", "pay");
    const output = await project.edit("src/till.ts", "cart.discount", "cart.discount + cart.tax").exits(1, "check");
    expect(output).toContain("New debt: 1 error.");
    expect(output).toContain("'tax'");
  });

  test("git recognises a file that was rewritten before it was renamed", async () => {
    const project = await baselined(files);
    project.git("init");
    project.write({ "src/old.js": "export class Ledger { post(entry) { this.rows.push(entry); } }" }).commit();
    await project.move("src/old.js", "src/ledger.js").exits(0, "check");
    await project.commit().exits(0, "check");
  });

  test("a new name that gives an old error a spelling suggestion", async () => {
    const project = await baselined(files);
    await project.edit("src/shop.ts", "total: number", "discounts: number").exits(0, "check --exact");
  });

  test("fixing a file that imports an unfinished one, before and after tighten", async () => {
    const project = await baselined({ ...files, "src/page.ts": `${MARKER}import "./shop";` });
    await project.edit("src/page.ts", MARKER, "").exits(0, "check");
    await project.exits(0, "tighten");
    await project.exits(0, "check --exact");
  });

  test("switching on a flag whose errors were already counted", async () => {
    const project = await baselined({ ...files, "src/also.ts": 'import "./loose";\nexport const n: number = null;' });
    await project.write({ "tsconfig.json": tsconfig({ noImplicitAny: true }) }).exits(0, "check");
    await project.exits(0, "tighten");
    await project.exits(0, "check --exact");
  });
});

describe("paid debt", () => {
  test("passes, fails with --exact, and cannot come back after tighten", async () => {
    const project = await baselined(files);
    project.edit("src/shop.ts", "cart.discount", "cart.total");
    expect(await project.exits(0, "check")).toContain("Paid: 1 error.");
    expect(await project.exits(1, "check --exact")).toContain("1 error TS2339 in scope .Shop.checkout");
    await project.exits(0, "tighten");
    await project.exits(0, "check --exact");
    await project.write({ "src/shop.ts": shop }).exits(1, "check");
  });

  test("tighten never adds", async () => {
    const project = await baselined(files);
    const debt = project.debt();
    project
      .edit("src/shop.ts", "cart.discount", "cart.discount + cart.tax")
      .write({ "src/new.js": "", "src/old.js": null });
    await project.exits(0, "tighten");
    expect(project.debt()).toEqual(debt.filter((entry) => !entry.includes("old.js")));
    await project.exits(1, "check");
  });

  test("errors that vanish with an uninstalled package are not paid", async () => {
    const types = "node_modules/lib/index.d.ts";
    const project = await baselined({ [types]: "export const n: 1;", "a.ts": 'import { n } from "lib";\nn.nope;' });
    const before = project.read(BASELINE);
    expect(await project.write({ [types]: null }).exits(2, "tighten")).toContain("Are the packages installed?");
    expect(project.read(BASELINE)).toBe(before);
  });
});

describe("settings", () => {
  test.each([
    ["errors", "export const n: 1 = 2;", "a.ts"],
    ["markers", `${MARKER}export {};`, "a.ts"],
    ["javascript", "export {};", "a.js"],
    ["imports", 'import "./src/old";', "a.ts"],
    ["tsIgnore", "// @ts-ignore\nexport {};", "a.ts"],
    ["tsExpectError", "// @ts-expect-error\nexport const n: 1 = 2;", "a.ts"],
  ])("the policy %s can be switched off", async (policy, text, file) => {
    const project = await baselined(files);
    await project.write({ [file]: text }).exits(1, "check");
    await project.configure({ policies: { [policy]: false } }).exits(0, "check");
  });

  test("a reason can be made to match a pattern", async () => {
    const project = (await baselined(files)).configure({ reasonPattern: "SHOP-\\d+" });
    project.write({ "a.ts": "// @ts-expect-error later\nexport const n: 1 = 2;" });
    expect(await project.exits(1, "check")).toContain("a reason that matches /SHOP-\\d+/");
    await project.edit("a.ts", "later", "SHOP-12").exits(0, "check");
  });

  test("paths and codes can be exempt, and baseline keeps the settings", async () => {
    const exempt = [{ path: "gen\\" }, { path: "**/*.spec.ts", codes: [2322] }];
    const project = (await baselined(files)).configure({ exempt });
    project.write({
      "gen/api.js": "let = = ;",
      "a.ts": 'import "./gen/api";',
      "src/a.spec.ts": "export const n: 1 = 2;",
    });
    await project.exits(0, "check");
    await project.write({ "src/a.spec.ts": "nope;", "general.js": "" }).exits(0, "baseline");
    expect(project.debt()).toEqual(expect.arrayContaining(["general.js javascript", "src/a.spec.ts error . 2304 1"]));
    expect(JSON.parse(project.read(BASELINE)).exempt).toEqual(exempt);
  });

  test("a named flag joins the target options", async () => {
    const project = new TestProject({ "a.ts": "export const first = (list: number[]): number => list[0];" });
    await project.exits(0, "baseline --flag noUncheckedIndexedAccess");
    expect(await project.levels()).toEqual({ "a.ts": "B" });
    expect(await project.exits(2, "baseline --flag noSuchFlag")).toContain('"noSuchFlag" is not a flag');
  });

  test("--min-level fails on accepted debt, and needs no baseline", async () => {
    const project = new TestProject({ "a.ts": "export const f = (x) => x;" });
    expect(await project.exits(1, "check --min-level A")).toContain("TS7006");
    await project.exits(0, "check --min-level B");
    await project.exits(0, "baseline");
    expect(await project.exits(1, "check --min-level A")).toContain("level B, below A");
  });
});
