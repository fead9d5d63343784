import { describe, expect, test } from "vitest";
import { fixed, marked, react, STRICT } from "./fixing";
import { TestProject, tsconfig } from "./project";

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
  onClose?(tone: "info" | "odd\\"one"): void;
}`);
    expect(text).toContain("useState<number | null>(null)");
    expect(text).toContain("useRef<HTMLDivElement>(null)");
    expect(text).toContain(
      "export interface TitleProps {\n  text: string;\n}\n\nexport const Title = React.memo((props: TitleProps) =>",
    );
    expect(text).toContain("export const same = (mystery) => mystery;");
    const line = text.split("\n").findIndex((each) => each.includes("mystery")) + 1;
    expect(output).toContain(
      `Badge.tsx(${line},22): parameter mystery of same: neither its callers nor its uses bound its type`,
    );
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
    expect(project.read("Table.tsx")).toContain("  rows: readonly unknown[];\n  onPick(row: unknown): void;\n");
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
      "nameOf = (key) =>",
      "tally(words: Iterable<string>)",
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
});
