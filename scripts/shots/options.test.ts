import { expect, test } from "vitest";
import { UsageError } from "../../src/audit/errors";
import { parseOptions } from "./options";

test("reads filters and options as people type them", () => {
  expect(
    parseOptions(["modal", "--themes", "Dark, light,dark", "--viewport=360X740", "--against", "main"]),
  ).toMatchObject({
    passedOn: expect.arrayContaining(["modal", "--themes=dark,light", "--viewport=360X740"]),
    against: { ref: "main" },
  });
});

test.each([
  [["--themes", "sepia"], 'no theme "sepia"'],
  [["--viewport", "360"], "'360' is invalid"],
  [["--jobs", "0"], "'0' is invalid"],
  [["--against"], "argument missing"],
  [["--against", ""], "--against is empty"],
  [["--against", "main", "--against-storybook", "old"], "not both"],
  [["--agianst", "main"], "Unknown option"],
])("%j is refused", (args, words) => {
  expect(() => parseOptions(args)).toThrow(UsageError);
  expect(() => parseOptions(args)).toThrow(words);
});
