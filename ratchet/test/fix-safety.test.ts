import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encode } from "../src/source/text";
import { fixed, STRICT } from "./fixing";
import { baselined, MARKER, TestProject, tsconfig } from "./project";

describe("fix", () => {
  test("takes back a type that would break a file which tsc checks, and keeps the others", async () => {
    const project = await baselined({
      "tsconfig.json": tsconfig(STRICT),
      "a.ts": `${MARKER}export const echo = (text) => text;\nexport const twice = (n) => n * 2;\n`,
      "b.ts": `import { echo } from "./a";\nexport const wrong: number = echo("one");\n`,
    });
    expect(await fixed(project)).toMatch(/parameter text of echo: its type would be an error at b\.ts:2 \(TS2322/);
    expect(project.read("a.ts")).toBe(
      `${MARKER}export const echo = (text) => text;\nexport const twice = (n: number) => n * 2;\n`,
    );
    await project.exits(0, "check --exact");
  });

  test("keeps to the files that it is given, their style and their encoding, and --dry-run prints a patch", async () => {
    const source = (top: string, field: string, type: string): string =>
      `${top}import {tick} from './other'\n\nexport class Café {\n${field}\tconstructor(left${type}) {\n\t\tthis.left = left\n\t\ttick(left)\n\t}\n}\nnew Café(1)\n`.replaceAll(
        "\n",
        "\r\n",
      );
    const files = { "tsconfig.json": tsconfig(STRICT), "other.ts": `${MARKER}export const tick = (n) => n - 1\n` };
    const project = new TestProject({
      ...files,
      "a.ts": source(MARKER, "", ""),
      "b.ts": encode({ text: source(MARKER, "", ""), encoding: "utf-16le" }),
    });
    const before = project.snapshot();
    const { out } = await project.run("fix a.ts --dry-run");
    expect(project.snapshot()).toEqual(before);
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: project.folder, input: out });
    const typed = source("", "\tdeclare left: number\n\n", ": number");
    expect(project.read("a.ts")).toBe(typed);
    await project.exits(0, "fix b.ts");
    expect(readFileSync(project.path("b.ts"))).toEqual(encode({ text: typed, encoding: "utf-16le" }));
    expect(project.read("other.ts")).toBe(files["other.ts"]);
  });

  test("gives fields through an interface where Babel would stop at declare, and leaves exempt code alone", async () => {
    const text = `${MARKER}export class A {\n  constructor() {\n    this.n = 1;\n  }\n}\n`;
    const project = await baselined({
      "a.ts": text,
      "made.ts": text,
      ".babelrc": { presets: ["@babel/preset-typescript"] },
    });
    await fixed(project.configure({ exempt: ["made.ts"] }));
    expect(project.read("a.ts")).toMatch(
      /^export interface A \{\n {2}n: number;\n\}\n\nexport class A \{\n {2}constructor/,
    );
    expect(project.read("made.ts")).toBe(text);
  });

  test("does not accept debt that was new before", async () => {
    const project = await baselined({
      "tsconfig.json": tsconfig(STRICT),
      "a.ts": `${MARKER}export const f = (n) => n * 2;\n`,
    });
    await project.edit("a.ts", /$/, "nope;\n").exits(0, "fix");
    expect(await project.exits(1, "check")).toContain("Cannot find name 'nope'");
  });
});
