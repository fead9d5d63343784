import { expect, test } from "vitest";
import { createSearch, sortRows } from "./search";

const rows = [
  "Night Blade II Long Sword",
  "Night Blade III Long Sword",
  "Hunter's Épée",
  "Pukei-Pukei Bow 10",
  "竜の剣",
].map((name) => ({ name }));
const search = createSearch((row) => [row.name]);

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

const gear = [
  ["Hidden Eye II", "Light Bowgun", "Nargacuga Tree"],
  ["Hidden Bow I", "Bow", "Nargacuga Tree"],
  ["Night Flight", "Bow", "Nargacuga Tree"],
  ["Hidden Edge I", "Sword & Shield", "Nargacuga Tree"],
  ["Hidden Saber II", "Long Sword", "Nargacuga Tree"],
  ["Hidden Saber I", "Long Sword", "Nargacuga Tree"],
  ["Große Lance Cannon", "Gunlance", "Ore Tree 2"],
  ["Iron Gun V", "Gunlance", "Ore Tree"],
  ["Iron Pike", "Lance", "Ore Tree"],
];
const searchGear = createSearch((fields) => fields);

test.each([
  ["sword and shield narga", [3]],
  ["sword&shield", [3]],
  ["hidden saber 2", [4]],
  ["saber2", [4]],
  ["hidden saber i", [5, 4]],
  ["gun 5", [7]],
  ["nargacuga bow", [1, 2, 0]],
  ["lance", [8, 6, 7]],
  ["grosse", [6]],
  ["GROẞE", [6]],
])("%j finds the best first", (query, found) => expect(searchGear(gear, query)).toEqual(found.map((at) => gear[at])));

const namesakes = [
  ["Grim Gauntlets", "Grim", "Hunter's Rank S", "Grim Gauntlets"],
  ["Grim Gauntlets S", "Grim S"],
  ["Flame Bead+ 2", "Fire Might 2"],
  ["Might Bead+ 4", "Might 2"],
  ["Might Bead 2", "Might 1"],
  ["Flame Bead 1", "Fire Might 1"],
  ["Épée 2"],
  ["Epee II", "Epee 2"],
  ["Epee 2"],
];
const searchNamesakes = createSearch((fields) => fields);

test.each([false, true])("each row is first for its own name, with keepOrder %s", (keepOrder) => {
  for (const rows of [namesakes, namesakes.toReversed()])
    for (const row of rows) expect(searchNamesakes(rows, ` ${row[0].toUpperCase()} `, keepOrder)[0]).toBe(row);
});

test.each([
  ["might bead", "Might Bead 2"],
  ["flame bead", "Flame Bead 1"],
  ["bead might", "Might Bead+ 4"],
])("a name counts for more than a skill: %j", (query, name) => {
  expect(searchNamesakes(namesakes, query)[0][0]).toBe(name);
});

test("a list that the user sorted keeps its order", () => {
  expect(searchGear(gear, "nargacuga bow", true)).toEqual(gear.slice(0, 3));
});

test("sorting is stable in both directions, and reads numbers in names as numbers", () => {
  expect(sortRows(["b", "aa", "c"], (text) => text.length, true)).toEqual(["aa", "b", "c"]);
  expect(sortRows(["x10", "X9"], (text) => text, false)).toEqual(["X9", "x10"]);
});
