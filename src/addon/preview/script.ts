/** How a play function finds an element. `index` is set when the query finds several. */
export type Query = { index?: number } & (
  | { by: "Role"; role: string; name: string }
  | { by: "Text" | "LabelText" | "TestId"; text: string }
  | { by: "Selector"; selector: string }
);

/** One line of a recorded play function: a call of the testing kit, or of `userEvent` for a native select. */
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
    | "expectTtl"
    | "userEvent.selectOptions";
  args: (Query | string | string[] | number)[];
}

/** The source of a play function, with the imports that it needs. */
export function writeScript(lines: readonly Line[], testModule: string): string {
  const calls = new Set(lines.map(({ call }) => call));
  const queries = lines.flatMap(({ args }) => args.filter(isQuery));
  // Popups are portalled out of the canvas, and Storybook warns of `screen`.
  const scope = queries.some(({ by }) => by !== "Selector") ? ["  const page = within(document.body);"] : [];
  const fromTest = [
    ...(calls.delete("userEvent.selectOptions") ? ["userEvent"] : []),
    ...(scope.length > 0 ? ["within"] : []),
  ];
  const imports = [...importOf(fromTest, testModule), ...importOf([...calls].sort(), "ttl-workbench/testing")];
  const body = lines.map(({ call, args }) => `  await ${call}(${args.map(expression).join(", ")});`);
  return [
    ...imports,
    ...(imports.length > 0 ? [""] : []),
    "async function play(): Promise<void> {",
    ...scope,
    ...body,
    "}\n",
  ].join("\n");
}

function importOf(names: string[], module: string): string[] {
  return names.length > 0 ? [`import { ${names.join(", ")} } from ${literal(module)};`] : [];
}

function isQuery(arg: Line["args"][number]): arg is Query {
  return typeof arg === "object" && "by" in arg;
}

function expression(arg: Line["args"][number]): string {
  if (!isQuery(arg)) return literal(arg);
  if (arg.by === "Selector") return `document.querySelector(${literal(arg.selector)})!`;
  const args =
    arg.by === "Role" ? literal(arg.role) + (arg.name ? `, { name: ${literal(arg.name)} }` : "") : literal(arg.text);
  return arg.index === undefined
    ? `await page.findBy${arg.by}(${args})`
    : `(await page.findAllBy${arg.by}(${args}))[${arg.index}]!`;
}

/** Characters that cannot be seen are spelled out, so that the code reads as it runs. */
function literal(value: string | string[] | number): string {
  return JSON.stringify(value).replace(
    /[\u00a0\u200b\u200e\u200f\u2028-\u202f\u2066-\u2069\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
