import { expect, test } from "vitest";
import { keysymsOf } from "./keysyms";

test.each([
  ["Escape", ["Escape"]],
  ["Shift+Tab", ["Shift_L", "Tab"]],
  ["ControlOrMeta+KeyA", ["Control_L", "U0061"]],
  ["Shift++", ["Shift_L", "U002b"]],
  ["+", ["U002b"]],
  ["é", ["U00e9"]],
  ["\n", ["Return"]],
])("%j is %j to X", (chord, keysyms) => {
  expect(keysymsOf(chord)).toEqual(keysyms);
});
