import { expect, test } from "vitest";
import { themesOf } from "./themes";

test("each theme and each set of globals gets a strip", () => {
  expect(themesOf(undefined)).toEqual([{ name: "default", globals: "" }]);
  expect(themesOf("Dark, light,Dark", ["a11y.manual:!true"])).toEqual([
    { name: "Dark", globals: "theme:Dark;a11y.manual:!true" },
    { name: "light", globals: "theme:light;a11y.manual:!true" },
  ]);
  expect(themesOf(undefined, ["mode:dark;locale:fr", "mode:light"]).map(({ name }) => name)).toEqual([
    "mode:dark;locale:fr",
    "mode:light",
  ]);
  expect(themesOf("mode:dark")).toEqual([{ name: "mode:dark", globals: "mode:dark" }]);
});

test.each([
  ["theme=dark", "is not a global"],
  ["locale:pt/BR", "would drop"],
  ["brand:#fff", "would drop"],
])("the global %s is refused", (globals, words) => {
  expect(() => themesOf(undefined, [globals])).toThrow(words);
});
