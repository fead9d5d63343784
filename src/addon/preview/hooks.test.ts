import { expect, test } from "vitest";
import { addHook, hooks } from "./hooks";

test("a hook that was there first still runs", async () => {
  const calls: string[] = [];
  hooks[Symbol.for("test.hook")] = () => calls.push("theirs");
  addHook("test.hook", async () => void calls.push("ours"));
  await hooks[Symbol.for("test.hook")]!();
  expect(calls).toEqual(["theirs", "ours"]);
});
