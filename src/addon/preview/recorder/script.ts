/** How a play function finds an element. `index` is set when the query finds several, and `up` counts parents from there. */
export type Query = { index?: number; within?: Query; up?: number } & (
  | { by: "Role"; role: string; name: string; isPartOfName?: true }
  | { by: "Text" | "LabelText" | "TestId"; text: string }
  /** Each selector after the first is for the shadow root of what the one before it found. */
  | { by: "Selector"; selectors: string[] }
);

/** One line of a recorded play function: a call of the testing kit, or of `userEvent` for what the kit lacks. */
export interface Line {
  call:
    | "click"
    | "rightClick"
    | "hover"
    | "unhover"
    | "press"
    | "type"
    | "pressEscape"
    | "clickOutside"
    | "drag"
    | "slide"
    | "selectText"
    | "needRealInput"
    | "scroll"
    | "expectTtl"
    | "expectOpen"
    | "expectClosed"
    | "userEvent.dblClick"
    | "userEvent.selectOptions";
  args: (Query | string | string[] | number | { top: number; left?: number })[];
  comment?: string;
}

/** The source of a play function. It imports what it needs inside itself, so no name clashes wherever it is pasted. */
export function writeScript(lines: readonly Line[], testModule: string): string {
  const calls = new Set(lines.map(({ call }) => call));
  const fromKit = [...calls].filter((call) => !call.startsWith("userEvent."));
  const queries = lines.flatMap(({ args }) => args.filter(isQuery));
  // Popups are portalled out of the canvas, and Storybook warns of `screen`.
  const scope = queries.some(({ by }) => by !== "Selector") ? ["const page = within(document.body);"] : [];
  const fromTest = [...(fromKit.length < calls.size ? ["userEvent"] : []), ...(scope.length > 0 ? ["within"] : [])];
  const imports = [...importOf(fromTest, testModule), ...importOf(fromKit.sort(), "ttl-workbench/testing")];
  const body = lines.map((line) => `${statement(line)};${line.comment ? ` // ${line.comment}` : ""}`);
  return ["async function play() {", ...[...imports, ...scope, ...body].map((line) => `  ${line}`), "}\n"].join("\n");
}

function statement({ call, args }: Line): string {
  const given = args.map(expression);
  // Where a slide ends is not in the page until it has begun.
  if (call === "slide") given[1] = `async () => ${given[1]?.replace(/^await /, "")}`;
  return `${call === "needRealInput" ? "" : "await "}${call}(${given.join(", ")})`;
}

function importOf(names: string[], module: string): string[] {
  return names.length > 0 ? [`const { ${names.join(", ")} } = await import(${literal(module)});`] : [];
}

function isQuery(arg: Line["args"][number]): arg is Query {
  return typeof arg === "object" && "by" in arg;
}

function expression(arg: Line["args"][number]): string {
  if (typeof arg === "object" && "top" in arg) return `{ top: ${arg.top}${arg.left ? `, left: ${arg.left}` : ""} }`;
  if (!isQuery(arg)) return literal(arg);
  if (arg.up) return `(${expression({ ...arg, up: 0 })})${".parentElement!".repeat(arg.up)}`;
  if (arg.by === "Selector") {
    return `document${arg.selectors.map((selector) => `.querySelector(${literal(selector)})!`).join(".shadowRoot!")}`;
  }
  const scope = arg.within ? `within(${expression(arg.within)})` : "page";
  const args = arg.by === "Role" ? literal(arg.role) + nameOption(arg) : literal(arg.text);
  return arg.index === undefined
    ? `await ${scope}.findBy${arg.by}(${args})`
    : `(await ${scope}.findAllBy${arg.by}(${args}))[${arg.index}]!`;
}

function nameOption({ name, isPartOfName }: { name: string; isPartOfName?: true }): string {
  if (!name) return "";
  const pattern = literal(name)
    .slice(1, -1)
    .replace(/[.*+?^${}()|[\]/]/g, "\\$&");
  return `, { name: ${isPartOfName ? `/${pattern}/` : literal(name)} }`;
}

/** Characters that cannot be seen are spelled out, so that the code reads as it runs. */
function literal(value: string | string[] | number): string {
  return JSON.stringify(value).replace(
    /[\u00a0\u200b\u200e\u200f\u2028-\u202f\u2066-\u2069\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
