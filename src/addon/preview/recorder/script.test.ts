import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeScript } from "./script";

test("any text reaches the play function's calls unchanged", async () => {
  const awkward = fc.constantFrom('"', "'", "`", "${", "\\", "\n", "\u2028", "\u202e", "\u00a0", "*/", "\ud83d", "é");
  const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 2 })), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(text, async (label) => {
      fc.pre(label !== "");
      const source = writeScript(
        [
          { call: "click", args: [{ by: "Role", role: "button", name: label }] },
          { call: "hover", args: [{ by: "Text", text: label, index: 1 }] },
          { call: "type", args: [label] },
          { call: "click", args: [{ by: "Role", role: "row", name: label, isPartOfName: true }] },
        ],
        "storybook/test",
      );
      const got: unknown[] = [];
      const note = (value: unknown) => got.push(value);
      const page = {
        findByRole: (_: string, { name }: { name: string }) => name,
        findAllByText: (found: string) => [null, found],
      };
      const { code } = transformSync(`${source}play();`, {
        loader: "ts",
        format: "cjs",
        supported: { "dynamic-import": false },
      });
      await runInNewContext(code, {
        document: {},
        require: () => ({ within: () => page, click: note, hover: note, type: note }),
      });
      expect(got.slice(0, 3)).toEqual([label, label, label]);
      expect(`before ${label} after`.match(got[3] as RegExp)?.[0]).toBe(label);
    }),
    { seed: 4, numRuns: 60 },
  );
});

test("it imports only what it uses", () => {
  expect(writeScript([{ call: "pressEscape", args: [] }], "storybook/test")).toBe(
    'async function play() {\n  const { pressEscape } = await import("ttl-workbench/testing");\n  await pressEscape();\n}\n',
  );
});
