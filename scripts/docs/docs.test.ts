import { expect, test } from "vitest";
import { problemsIn } from "./compile";
import { examplesIn } from "./examples";
import { brokenLinks } from "./links";
import { referencePage } from "./reference-page";

const block = (info, ...lines) => ["```" + info, ...lines, "```", ""].join("\n");

test.each([
  ["CRLF and a byte-order mark", "\uFEFF```ts\r\nlet a;\r\n```\r\n", ["let a;"]],
  ["a list item", "1. Do\n\n   ```tsx\n   let a;\n\n     let b;\n   ```", ["let a;\n\n  let b;"]],
  ["a quotation", "> ~~~TypeScript\n> let a;\n> ~~~", ["let a;"]],
  ["a fence that is never closed", "```ts\nlet a;", ["let a;"]],
  ["a fence shown inside another", "````md\n```ts\nlet a;\n```\n````\n```sh\nls\n```", []],
])("examples are found with %s", (_title, markdown, expected) => {
  expect(examplesIn("page.md", markdown).map(({ code }) => code)).toEqual(expected);
});

test("each problem is given at its line of the page", () => {
  const page = [
    block("tsx", "// src/Edit.tsx", 'import { Modal } from "ttl-workbench";', "export const edit = <Modal />;"),
    block(
      "ts",
      'import { edit } from "./src/Edit";',
      'import { ENTRIES } from "./scripts/build/entries";',
      "edit.nothing;",
    ),
    block("tsx", '<Modal title="No import" />;'),
    block("ts from=scripts/install-test/fixtures/legacy/src/Cart.tsx", "let other;"),
    block("ts from=nowhere.ts", "let other;"),
  ].join("");
  expect(problemsIn(examplesIn("page.md", page))).toEqual([
    "page.md:14: it differs from scripts/install-test/fixtures/legacy/src/Cart.tsx",
    "page.md:17: it is said to come from nowhere.ts, which does not exist",
    "page.md:9: Property 'nothing' does not exist on type 'Element'.",
    "page.md:12: Cannot find name 'Modal'.",
  ]);
});

test("a link must lead to a file and a heading, unless it is external or only shown as code", () => {
  const page = [
    "# The `fix` command",
    "[here](#the-fix-command), [there](limits.md#limits), [a file](../package.json), [away](https://example.com/#a)",
    "[no heading](#fix) and `[code](nowhere.md)`",
    block("md", "# Fix", "[code](nowhere.md)"),
    "[no file](nowhere.md), [no heading](limits.md#nothing)",
  ].join("\n");
  expect(brokenLinks("docs/page.md", page)).toEqual([
    "docs/page.md:3: this page has no heading #fix",
    "docs/page.md:9: there is no nowhere.md",
    "docs/page.md:9: limits.md has no heading #nothing",
  ]);
});

test("the props reference describes a shared prop once, unless a popup changes it, and keeps types inside their cells", () => {
  const field = (name, more) => ({ name, types: ["boolean"], required: false, description: "", shared: true, ...more });
  const table = (kind, ...fields) => ({ kind, description: "", fields, takesAttributes: false });
  const tables = {
    PopupProps: table("type", field("open"), field("closeOnOutside", { default: "true" })),
    Question: table(
      "component",
      field("title", { types: ["`a${string}` | null"], required: true, shared: false, description: "A <b>, `<i>`." }),
      field("open"),
      field("closeOnOutside", { default: "false" }),
    ),
  };
  expect(referencePage([{ entry: "library", tables, functions: [], aliases: [] }])).toContain(
    [
      "| `title` (required) | `` `a${string}` \\| null `` |  | A &lt;b>, `<i>`. |",
      "| `closeOnOutside` | `boolean` | `false` |  |",
      "",
      "It also has these props of [PopupProps](#popupprops): `open`.",
    ].join("\n"),
  );
});
