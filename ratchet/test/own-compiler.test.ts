import { describe, expect, test } from "vitest";
import { STRICT } from "./fixing";
import { MARKER, TestProject, tsconfig } from "./project";

describe("the project's own compiler", () => {
  // TypeScript 6 cannot spread a Set for ES5. The native compiler has no such target.
  const withOwnCompiler = (files: Record<string, string>): TestProject =>
    new TestProject({
      "tsconfig.json": tsconfig({ ...STRICT, target: "es5", ignoreDeprecations: "6.0" }),
      "package.json": { devDependencies: { typescript: "^6.0.0" } },
      ...files,
    }).link("typescript");
  const SPREAD = "export const all = [...new Set([1])];\n";

  test("has the last word in promote, fix and convert", async () => {
    const project = withOwnCompiler({
      "old.ts": MARKER + SPREAD,
      "clean.ts": `${MARKER}export {};\n`,
      "script.js": SPREAD,
      "list.ts": "export function list(items) {\n  return [...items];\n}\nlist(new Set([1]));\n",
    });
    expect(await project.exits(0, "promote")).toMatch(
      /Promoted clean\.ts[^]*old\.ts keeps its marker: the project's own TypeScript 6\.0\.\d+ reports 1 error \(line 2, TS2802/,
    );
    expect(await project.exits(0, "convert script.js")).toContain(
      "with a marker for 1 error of the project's own TypeScript 6",
    );
    expect(await project.exits(0, "fix")).toMatch(
      /parameter items of list: its type would be an error at list\.ts:2 \(TS2802/,
    );
    expect(await project.levels()).toMatchObject({ "old.ts": "C", "script.ts": "C", "clean.ts": "A" });
  });

  test("is said to be missing when it is only declared", async () => {
    const project = new TestProject({
      "package.json": { devDependencies: { typescript: "4.5.5" } },
      "a.ts": `${MARKER}export {};\n`,
    });
    expect(await project.exits(0, "promote")).toContain("TypeScript 4.5 is declared but not installed");
  });
});
