import { expect, test } from "vitest";
import { CASES, selectCases } from "./cases";

const names = (...filters) => selectCases(CASES, filters).map(({ name }) => name);

test("a filter is part of a name", () => {
  expect(names("react", "git")).toEqual(["git", "react-18", "react-19"]);
});

test("Storybook 9 and 11 run only when named", () => {
  expect(names()).toHaveLength(CASES.length - 2);
  expect(names("storybook")).toEqual(["storybook-8", "storybook-10"]);
  expect(names("storybook-11")).toEqual(["storybook-11"]);
});

test("a filter that matches nothing is an error, even beside one that does", () => {
  expect(selectCases(CASES, ["git", "svelte"])).toBe('No case matches "svelte".');
});
