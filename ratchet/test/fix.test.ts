import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { encode } from "../src/source/text";
import { baselined, MARKER, TestProject, tsconfig } from "./project";

const STRICT = { strict: true, skipLibCheck: true };
const REACT = tsconfig({ ...STRICT, lib: ["es2020", "dom"], jsx: "react", noImplicitOverride: true });

function marked(files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, MARKER + text.trimStart()]));
}

function javaScriptOf(project: TestProject): Record<string, string> {
  const sources = Object.keys(project.snapshot()).filter((name) => /\.tsx?$/.test(name));
  const options = { loader: "tsx", target: "esnext", minifyWhitespace: true, legalComments: "none" } as const;
  return Object.fromEntries(sources.map((name) => [name, transformSync(project.read(name), options).code]));
}

/** Runs `fix`, and holds it to what it promises of every run. */
async function fixed(project: TestProject, command = "fix"): Promise<string> {
  const count = (pattern: RegExp): number =>
    Object.entries(project.snapshot()).flatMap(([name, text]) =>
      /\.tsx?$/.test(name) ? (text.match(pattern) ?? []) : [],
    ).length;
  const forbidden = /\bany\b| as |@ts-(?:ignore|expect-error)|[\w)]!\./g;
  const [javaScript, escapes] = [javaScriptOf(project), count(forbidden)];
  const output = await project.exits(0, command);
  expect(javaScriptOf(project)).toEqual(javaScript);
  expect(count(forbidden)).toBeLessThanOrEqual(escapes);
  const after = project.snapshot();
  expect(await project.exits(0, command)).toContain("Nothing to change");
  expect(project.snapshot()).toEqual(after);
  return output;
}

function react(files: Record<string, string | object>): TestProject {
  return new TestProject({ "tsconfig.json": REACT, ...files }).link("@types/react", "csstype");
}

describe("fix", () => {
  test("takes classes from a marker to level A, through JSX, createElement and aliases", async () => {
    const project = react({
      "model.ts": `export type Slot = "head" | "legs";\nexport interface Piece { name: string; slot: Slot }\nexport const PIECES: Piece[] = [];\n`,
      ...marked({
        "Row.tsx": `
import React from "react";

export default class Row extends React.Component<any, any> {
  static LABEL = "Pick";

  constructor(props) {
    super(props);
    this.state = { clicks: 0, last: null };
    this.myRefs = { input: React.createRef() };
    this.click = this.click.bind(this);
  }

  componentDidUpdate(before) {
    this.timer = before.piece.name.length;
  }

  click(event) {
    event.preventDefault();
    this.setState((state) => ({ clicks: state.clicks + 1, last: this.props.piece }));
    this.props.onPick(this.props.piece, this.state.clicks);
  }

  render() {
    const { piece, slot, hint } = this.props;
    return <p title={hint}><input ref={this.myRefs.input} /><a onClick={this.click}>{this.constructor.LABEL} {piece.name} {slot}</a></p>;
  }
}
`,
        "index.ts": `export { default as Line } from "./Row";\n`,
        "List.ts": `
import React from "react";
import { Line } from "./index";
import { PIECES } from "./model";

const h = React.createElement;

export class List extends React.Component {
  pick(piece) {
    return piece.slot;
  }

  render() {
    return PIECES.map((piece) => h(Line, { key: piece.name, piece, slot: "head", onPick: (picked) => this.pick(picked) }));
  }
}
`,
        "App.tsx": `import React from "react";\nimport * as ui from "./index";\nimport { PIECES } from "./model";\n\nexport const app = <ui.Line piece={PIECES[0]} slot="legs" hint="Hi" onPick={() => {}} />;\n`,
      }),
    });
    await project.exits(0, "baseline");
    await fixed(project);
    expect(project.read("Row.tsx")).toContain(`import React from "react";
import type { Piece, Slot } from "./model";

export interface RowProps {
  piece: Piece;
  slot: Slot;
  hint?: string;
  onPick: (piece: Piece, clicks: number) => void;
}

interface RowState {
  clicks: number;
  last: Piece | null;
}

export default class Row extends React.Component<RowProps, RowState> {
  declare myRefs: { input: React.RefObject<HTMLInputElement | null> };
  declare timer?: number;
  declare ["constructor"]: typeof Row;

  static LABEL = "Pick";

  constructor(props: RowProps) {`);
    expect(project.read("Row.tsx")).toContain("override componentDidUpdate(before: RowProps) {");
    expect(project.read("Row.tsx")).toContain("click(event: React.MouseEvent<HTMLAnchorElement>) {");
    expect(project.read("List.ts")).toContain("pick(piece: Piece) {");
    expect(project.read("List.ts")).toContain("onPick: (picked) => this.pick(picked)");
    expect(new Set(Object.values(await project.levels()))).toEqual(new Set(["A"]));
    expect(project.debt()).toEqual([]);
  });

  test("types function components from propTypes, defaults, hooks and use, and lists what it cannot", async () => {
    const project = react({
      "prop-types.d.ts": `declare module "prop-types";`,
      ...marked({
        "Badge.tsx": `
import React, { useRef, useState } from "react";
import PropTypes from "prop-types";

const User = PropTypes.shape({ id: PropTypes.number.isRequired, tags: PropTypes.arrayOf(PropTypes.string) });

export function Badge({ user, tone, size, width = 10, onClose, children }) {
  const [chosen, setChosen] = useState(null);
  const box = useRef(null);
  return <div ref={box} onClick={() => { setChosen(user.id); onClose?.(tone); }}>{size * width} {chosen} {children}</div>;
}

Badge.propTypes = {
  /** Whose it is. */
  user: User.isRequired,
  tone: PropTypes.oneOf(["info", "odd\\"one"]).isRequired,
  size: PropTypes.number,
  onClose: PropTypes.func,
};
Badge.defaultProps = { size: 1 };

export const Title = React.memo(props => <h1>{props.text.toUpperCase()}</h1>);
export const Opaque = ({ thing }) => <i>{String(thing)}</i>;
export const same = (mystery) => mystery;
`,
      }),
    });
    const output = await fixed(project);
    const text = project.read("Badge.tsx");
    expect(text).toContain(`export interface BadgeProps {
  /** Whose it is. */
  user: { id: number; tags?: string[] };
  tone: "info" | "odd\\"one";
  size: number;
  width?: number;
  children?: React.ReactNode;
  onClose?: (tone: "info" | "odd\\"one") => void;
}`);
    expect(text).toContain("useState<number | null>(null)");
    expect(text).toContain("useRef<HTMLDivElement>(null)");
    expect(text).toContain(
      "export interface TitleProps {\n  text: string;\n}\n\nexport const Title = React.memo((props: TitleProps) =>",
    );
    expect(text).toContain("export const same = (mystery) => mystery;");
    const line = text.split("\n").findIndex((each) => each.includes("mystery")) + 1;
    expect(output).toContain(`Badge.tsx(${line},22): parameter mystery of same: no caller or use shows its type`);
    expect(output).toContain("OpaqueProps.thing: written with unknown");
  });

  test("lets the callers of a shared component each keep their own type", async () => {
    const kinds = ["Cat", "Dog", "Elk"];
    const project = react({
      "model.ts": kinds
        .map(
          (kind) =>
            `export interface ${kind} { name: string; is${kind}: boolean }\nexport declare const ${kind}s: ${kind}[];\nexport declare function feed${kind}(one: ${kind}): void;\n`,
        )
        .join(""),
      ...marked({
        "Table.tsx": `import React from "react";\n\nexport const Table = (props) => <ul>{props.rows.map((row) => <li onClick={() => props.onPick(row)} />)}</ul>;\n`,
        "App.tsx": `import React from "react";\nimport * as model from "./model";\nimport { Table } from "./Table";\n\n${kinds.map((kind) => `export const of${kind} = <Table rows={model.${kind}s} onPick={(one) => model.feed${kind}(one)} />;\n`).join("")}`,
      }),
    });
    await fixed(project);
    expect(project.read("Table.tsx")).toContain("  rows: unknown[];\n  onPick(row: unknown): void;\n");
    expect(project.read("App.tsx")).toContain("onPick={(one: model.Dog) => model.feedDog(one)}");
    expect(await project.exits(0, "errors")).toContain("No errors");
  });

  test("types parameters along chains of calls, from JSDoc, and from use", async () => {
    const project = new TestProject({
      "tsconfig.json": tsconfig({ ...STRICT, noUnusedLocals: true }),
      "main.ts": `import { first } from "./chain";\nexport interface Order { id: number; paid: boolean }\ndeclare const order: Order;\nfirst(order);\nfirst(order, "x");\n`,
      ...marked({
        "chain.ts": `
import { half, isText } from "./use";

export function first(order, note) { return second(order.id) + (note ?? ""); }
function second(id) { return third([id]); }
const third = ids => half(ids.length);
`,
        "use.ts": `
const NAMES = { a: "A", b: "B" };
export const half = (count) => count / 2;
export const isText = (value) => typeof value === "string";
export const nameOf = (key) => NAMES[key];
export function tally(words) {
  const counts = {};
  for (const word of words) counts[word.trim()] = 1;
  return counts;
}
`,
        "doc.ts": `
/**
 * @typedef {Object} Box
 * @property {number} width
 * @property {?string} [label]
 */

/**
 * @template T
 * @param {Array.<T>} list
 * @param {function(T): boolean} keep
 * @param {Box=} box
 * @returns {T[]}
 */
export function pick(list, keep, box) { return box ? list.filter(keep) : list; }

/** @param {NoSuchType} size @param {*} unit */
export function scale(size, unit) { return size * 2 + unit.trim(); }
`,
      }),
    });
    await fixed(project);
    expect(project.read("chain.ts")).toBe(`import { half } from "./use";
import type { Order } from "./main";

export function first(order: Order, note?: string) { return second(order.id) + (note ?? ""); }
function second(id: number) { return third([id]); }
const third = (ids: number[]) => half(ids.length);
`);
    for (const part of [
      "(value: unknown)",
      "(key: keyof typeof NAMES)",
      "tally(words: string[])",
      "counts: Record<string, number> = {}",
    ])
      expect(project.read("use.ts")).toContain(part);
    for (const part of [
      "export interface Box {\n  width: number;\n  label?: string | null;\n}",
      "pick<T>(list: Array<T>, keep: (arg0: T) => boolean, box?: Box): T[] {",
      "scale(size: number, unit: string)",
    ]) {
      expect(project.read("doc.ts")).toContain(part);
    }
  });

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
      "b.ts": encode({ text: source(MARKER, "", ""), encoding: "utf16le" }),
    });
    const before = project.snapshot();
    const { out } = await project.run("fix a.ts --dry-run");
    expect(project.snapshot()).toEqual(before);
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: project.folder, input: out });
    const typed = source("", "\tdeclare left: number\n\n", ": number");
    expect(project.read("a.ts")).toBe(typed);
    await project.exits(0, "fix b.ts");
    expect(readFileSync(project.path("b.ts"))).toEqual(encode({ text: typed, encoding: "utf16le" }));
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

test("errors lists the errors of the chosen files with their positions, and changes nothing", async () => {
  const project = await baselined({ "src/a.ts": `${MARKER}export const f = (x) => nope;\n`, "b.ts": "gone;" });
  const before = project.edit("src/a.ts", /$/, "fresh;\n").snapshot();
  expect(await project.exits(0, "errors src"))
    .toContain(`src/a.ts(2,19): error TS7006: Parameter 'x' implicitly has an 'any' type.
  Only under the target options.
src/a.ts(2,25): error TS2304: Cannot find name 'nope'.
src/a.ts(3,1): error TS2304: Cannot find name 'fresh'.
  New: the baseline does not cover it.

3 errors in 1 file, 3 behind a marker.`);
  expect(await project.json("errors b.ts --json")).toEqual({
    version: 1,
    errors: [
      {
        path: "b.ts",
        line: 1,
        column: 1,
        code: 2304,
        message: "Cannot find name 'gone'.",
        targetOnly: false,
        accepted: true,
      },
    ],
  });
  expect(await project.exits(2, "errors missing.ts")).toContain("missing.ts does not exist");
  expect(project.snapshot()).toEqual(before);
});
