import { expect, test } from "vitest";
import { RowHeights } from "./heights";
import { grouped, rowAfterKey } from "./rows";

test("a group is gathered where it first appears", () => {
  const options = ["a1", "b1", "a2"].map((label) => ({ value: label, label, group: label[0] }));
  expect(grouped(options).map(({ label }) => label)).toEqual(["a1", "a2", "b1"]);
});

test("keys skip disabled rows and stop at the ends", () => {
  const rows = [true, false, true, false, true].map((disabled, value) => ({ value, label: "", disabled }));
  const after = (key: string, active: number) => rowAfterKey(key, rows, active);
  expect([after("ArrowDown", -1), after("ArrowDown", 1), after("ArrowDown", 3)]).toEqual([1, 3, 3]);
  expect([after("ArrowUp", -1), after("ArrowUp", 3), after("ArrowUp", 1)]).toEqual([3, 1, 1]);
  expect([after("Home", 3), after("End", 1), after("PageDown", 1), after("x", 1)]).toEqual([1, 3, 3, undefined]);
  expect(rowAfterKey("ArrowDown", [], -1)).toBe(-1);
});

test("offsets and indexes agree over rows of mixed heights", () => {
  const heights = new RowHeights(1000, 30);
  heights.record(2, 50);
  heights.record(5, 10);
  expect([2, 3, 6, 1000].map((index) => heights.offsetOf(index))).toEqual([60, 110, 180, 30_000]);
  expect([-5, 109, 110, 1e9].map((offset) => heights.indexAt(offset))).toEqual([0, 2, 3, 999]);
});
