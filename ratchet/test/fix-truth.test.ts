import { describe, expect, test } from "vitest";
import { fixed, marked, react } from "./fixing";
import type { TestProject } from "./project";

const HEAD = 'import React from "react";\nimport PropTypes from "prop-types";\n';

async function typed(files: Record<string, string>, others: Record<string, string | object> = {}) {
  const project = react({ "prop-types.d.ts": 'declare module "prop-types";', ...marked(files), ...others });
  await fixed(project);
  return project;
}

/** The errors of a typed caller that `fix` has never seen. */
async function refusals(project: TestProject, caller: string) {
  project.write({ "later.tsx": `import React from "react";\n${caller}` });
  const { errors } = await project.json<{ errors: { line: number; message: string }[] }>("errors later.tsx --json");
  return errors.map(({ line, message }) => `${line - 1}: ${message}`);
}

describe("a prop's type", () => {
  test("takes the typed callers that its propType takes, and still refuses the others", async () => {
    const project = await typed(
      {
        "Table.tsx": `${HEAD}
function tell(handler, args) { if (handler) handler.apply(null, args); }
export class Table extends React.Component {
  static propTypes = {
    rows: PropTypes.arrayOf(PropTypes.object),
    totals: PropTypes.objectOf(PropTypes.number),
    title: PropTypes.string,
    label: PropTypes.oneOfType([PropTypes.string, PropTypes.func]),
    onPick: PropTypes.func,
    onIdle: PropTypes.func,
    onClick: PropTypes.func,
  };
  pick() { tell(this.props.onPick, ["r1"]); }
  render() { return <b onClick={this.props.onClick}>{this.props.title}</b>; }
}
`,
      },
      { "Table.test.js": `${HEAD}import { Table } from "./Table";\n<Table rows={[{ id: 1, at: new Date() }]} />;\n` },
    );
    const caller = `import { Table } from "./Table";
interface Pet { name: string } interface Sums { a: number } declare const pets: readonly Pet[], sums: Sums;
<Table rows={pets} totals={sums} title={null} label={(pet: Pet) => pet.name} />;
<Table rows={[{ name: "b" }]} onPick={(id: string) => id} onIdle={(a: number, b: Date) => b} onClick={(event) => event.clientX} />;
<Table title={1} />;`;
    expect(await refusals(project, caller)).toEqual([expect.stringMatching(/^5: /)]);
  });

  test("of a package's entry is not made from its own callers, and has room for what it passes on", async () => {
    const project = await typed(
      {
        "index.tsx": `${HEAD}
export class Tag extends React.Component {
  static get defaultProps() { return { size: 1 }; }
  render() { const { text, size, isOpen, ...rest } = this.props; return isOpen ? <b {...rest}>{text}</b> : null; }
}
export const sample = () => <Tag text="a" isOpen />;
`,
      },
      { "package.json": { main: "lib/index.js" } },
    );
    const caller = 'import { Tag } from "./index";\n<Tag text={<i />} id="a" />;\n<Tag size="big" />;';
    expect(await refusals(project, caller)).toEqual([expect.stringMatching(/^3: /)]);
  });

  test("is not listed as unknown where it only stands for the props that are passed on", async () => {
    const project = react(
      marked({
        "index.tsx": `import React from "react";\nexport const Box = ({ size = 1, ...rest }) => <b {...rest}>{size}</b>;\n`,
      }),
    );
    project.write({ "package.json": { main: "lib/index.js" } });
    const output = await fixed(project);
    expect(project.read("index.tsx")).toContain("[prop: string]: unknown");
    expect(output).not.toContain("written with unknown");
  });

  test("is the class that it is named after and used as", async () => {
    const project = await typed({
      "localizer.ts": `function add(a, b) { return a + b; }
export class DateLocalizer {
  constructor(spec) { this.add = spec.add || add; this.zone = "UTC"; }
}
`,
      "Day.tsx": `${HEAD}import "./localizer";
export class Day extends React.Component {
  static propTypes = { localizer: PropTypes.object.isRequired };
  render() { return <b title={this.props.localizer.zone}>{this.props.localizer.add(1, 2)}</b>; }
}
`,
    });
    expect(project.read("Day.tsx")).toContain("localizer: DateLocalizer;");
    expect(project.read("localizer.ts")).toContain("declare add: typeof add;");
  });
});

describe("a parameter", () => {
  test("gets no type from some of its values, from a test, or from a use that other types allow too", async () => {
    const source = `declare const parsed: ReturnType<typeof JSON.parse>;
const some = (value) => [value];
some(1); some(parsed);
const applied = (first) => [first];
applied("a"); applied.apply(null, parsed);
const spread = (second) => [second];
spread("a"); spread(...(parsed as [1]));
export const tested = (row) => [row];
export const between = (start, end) => end - start;
export const either = (size) => (typeof size === "string" ? size.trim() : size);
export const flag = (resource) => (resource ? 1 : 0);
`;
    const project = await typed(
      { "a.ts": source },
      { "a.test.js": 'import { tested } from "./a";\ntested({ id: 1 });\n' },
    );
    for (const name of ["value", "first", "second", "row", "start, end", "size", "resource"])
      expect(project.read("a.ts")).toContain(`(${name}) =>`);
  });

  test("is optional if any caller leaves it out, even a test", async () => {
    const project = await typed(
      { "a.ts": "export const pad = (text, width) => [text, width];\npad('a', 1);\n" },
      { "a.test.js": 'import { pad } from "./a";\npad("b");\n' },
    );
    expect(project.read("a.ts")).toContain("(text: string, width?: number)");
  });

  test("that gets two kinds of event is not named after the one whose members both have", async () => {
    const project = await typed({
      "a.ts": `class Hint {
  show(e) { return e.target; }
  showSoon(e) { setTimeout(this.show.bind(this, e), 100); }
  listen() {
    document.addEventListener("mouseover", this.showSoon);
    document.addEventListener("focusin", this.show);
  }
}
export const listen = () => new Hint().listen();
`,
    });
    expect(project.read("a.ts")).toMatch(/show\(e: MouseEvent \| FocusEvent\)[^]*showSoon\(e: MouseEvent\)/);
  });

  test("of a listener has its one event, through any helpers, but not for another kind of emitter", async () => {
    const project = await typed({
      "a.ts": `function on<K extends keyof HTMLElementEventMap>(type: K, handler: (e: HTMLElementEventMap[K]) => void) {}
function add(type, handler) { on(type, handler); }
const listeners = {};
function subscribe(type, listener) { listeners[type] = listener; }
export class Drag {
  start() { add("mousemove", this.move); add("keydown", this.key); subscribe("click", this.pick); }
  move(e) { e.preventDefault(); }
  key(e) { e.preventDefault(); }
  pick(point) { return point.x; }
}
`,
    });
    expect(project.read("a.ts")).toMatch(/move\(e: MouseEvent\)[^]*key\(e: KeyboardEvent\)[^]*pick\(point\)/);
  });
});

test("no call that was valid gains an error, even behind a marker, so none is booked as debt", async () => {
  const project = react(
    marked({
      "a.ts":
        "const whole = (n) => parseInt(n);\nconst twice = (n) => n * 2;\nexport const x = whole(1.5) + twice(1);\n",
    }),
  );
  await project.exits(0, "baseline");
  expect(await fixed(project)).toMatch(/parameter n of whole: its type would be an error at a\.ts:2 \(TS2345/);
  expect(project.debt()).toEqual(["a.ts marker", "a.ts error .whole 7006 1"]);
});

test("a shape that is repeated gets one name, which other files import", async () => {
  const project = await typed({
    "a.ts": "export const left = (box) => box.x;\nexport const top = (box) => box.y;\n",
    "b.ts": 'import { left, top } from "./a";\nconst both = (box) => left(box) + top(box);\nboth({ x: 1, y: 2 });\n',
  });
  expect(project.read("a.ts")).toContain(
    "export interface Box {\n  x: number;\n  y: number;\n}\n\nexport const left = (box: Box)",
  );
  expect(project.read("b.ts")).toMatch(/import type \{ Box \} from "\.\/a";[^]*both = \(box: Box\)/);
});
