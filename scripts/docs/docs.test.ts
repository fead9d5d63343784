import { expect, test } from "vitest";
import { problemsIn } from "./compile";
import { examplesIn } from "./examples";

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
