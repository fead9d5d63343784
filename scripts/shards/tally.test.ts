import { expect, test } from "vitest";
import { miscounts, storiesRun } from "./tally";

test("each story once, in any order, is right", () => expect(miscounts(["a", "b"], ["b", "a"])).toEqual([]));

test("a story that is missed, repeated or unknown is named", () => {
  expect(miscounts(["a", "b"], ["b", "b", "c"])).toEqual([
    "a ran 0 times",
    "b ran 2 times",
    "c ran, but is not a story",
  ]);
});

test("a skipped story has not run", () => {
  const assertionResults = ["passed", "failed", "skipped"].map((status) => ({
    status,
    fullName: "",
    meta: { storyId: status },
  }));
  expect(storiesRun({ testResults: [{ assertionResults }] })).toEqual(["passed", "failed"]);
});
