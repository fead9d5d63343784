import { expect, test } from "vitest";
import { UsageError } from "../audit/errors";
import { parseOptions, type Options } from "./options";

const themesFor = (...args: string[]) => (parseOptions(["built", ...args]) as Options).themes;

test("reads the target, filters and options as people type them", () => {
  expect(parseOptions(["built", "modal", "--viewport=360X740", "--against", "old"])).toMatchObject({
    target: "built",
    filters: ["modal"],
    viewport: { width: 360, height: 740 },
    against: { target: "old", label: "old" },
  });
});

test("each theme and each set of globals gets a strip", () => {
  expect(themesFor()).toEqual([{ name: "default", globals: "" }]);
  expect(themesFor("--themes", "Dark, light,Dark", "--globals", "a11y.manual:!true")).toEqual([
    { name: "Dark", globals: "theme:Dark;a11y.manual:!true" },
    { name: "light", globals: "theme:light;a11y.manual:!true" },
  ]);
  expect(themesFor("--globals", "mode:dark;locale:fr", "--globals", "mode:light").map(({ name }) => name)).toEqual([
    "mode:dark;locale:fr",
    "mode:light",
  ]);
  expect(themesFor("--themes", "mode:dark")).toEqual([{ name: "mode:dark", globals: "mode:dark" }]);
});

test.each([
  [[], "Which Storybook?"],
  [["built", "--globals", "theme=dark"], '"theme=dark" is not a global'],
  [["built", "--viewport", "360"], 'not "360"'],
  [["built", "--jobs", "0"], 'not "0"'],
  [["built", "--against"], "argument missing"],
  [["built", "--against", ""], "--against is empty"],
  [["built", "--agianst", "old"], "Unknown option"],
])("%j is refused", (args, words) => {
  expect(() => parseOptions(args)).toThrow(UsageError);
  expect(() => parseOptions(args)).toThrow(words);
});
