import { expect, test } from "vitest";
import { createSearch, sortRows } from "./search";

const rows = [
  "Night Blade II Long Sword",
  "Night Blade III Long Sword",
  "Hunter's Épée",
  "Pukei-Pukei Bow 10",
  "竜の剣",
].map((name) => ({ name }));
const search = createSearch((row) => row.name);

test.each([
  ["long NIGHT", [0, 1]],
  ["  ii   night", [0]],
  ["longsword", []],
  ["hunter’s epee", [2]],
  ["hunters", [2]],
  ["pukei pukei", [3]],
  ["1", []],
  ["ade", []],
  ["lade ni", [0, 1]],
  ["(.*", [0, 1, 2, 3, 4]],
  ["剣", [4]],
])("%j", (query, found) => expect(search(rows, query)).toEqual(found.map((at) => rows[at])));

test("sorting is stable in both directions, and reads numbers in names as numbers", () => {
  expect(sortRows(["b", "aa", "c"], (text) => text.length, true)).toEqual(["aa", "b", "c"]);
  expect(sortRows(["x10", "X9"], (text) => text, false)).toEqual(["X9", "x10"]);
});
