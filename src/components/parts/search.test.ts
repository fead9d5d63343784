import { expect, test } from "vitest";
import { matcher } from "../listbox/match";
import { Typeahead } from "./typeahead";

test.each([
  ["Crème brûlée", "BRULEE cr", true],
  ["Creme", "crème", true],
  ["Cre\u0300me", "crème", true],
  ["Straße", "strasse", true],
  ["Łódź", "lodz", true],
  ["İstanbul", "istanbul", true],
  ["Ｆｕｌｌ", "full", true],
  ["Mind’s Eye", "mind's", true],
  ["a.b (c)", "(c", true],
  ["abc", "a.c", false],
  ["かき", "がき", false],
])("%s searched for %s: %s", (label, query, found) => {
  expect(matcher(query)({ value: 1, label })).toBe(found);
});

test("type-ahead extends a word, goes round on one letter, and starts afresh after a pause", () => {
  const labels = ["Éclair", undefined, "Egg tart", "Egg nog", "Fig"];
  const typeahead = new Typeahead();
  let current = -1;
  const key = (key: string, timeStamp: number) => ({ key, timeStamp, ctrlKey: false, metaKey: false, altKey: false });
  const type = (letter: string, at: number) =>
    (current = typeahead.find(key(letter, at), current, labels.length, (index) => labels[index]));
  expect([type("e", 0), type("e", 100), type("e", 200), type("e", 300)]).toEqual([0, 2, 3, 0]);
  expect(["e", "g", "g", " ", "n"].map((letter, step) => type(letter, 2000 + step))).toEqual([2, 2, 2, 2, 3]);
  expect([typeahead.accepts(key(" ", 2100)), typeahead.accepts(key(" ", 4000))]).toEqual([true, false]);
  expect([type("f", 4000), type("z", 6000)]).toEqual([4, -1]);
  expect(typeahead.accepts({ ...key("c", 0), ctrlKey: true })).toBe(false);
});
