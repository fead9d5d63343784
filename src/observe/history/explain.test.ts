import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Input } from "../types";
import { explain } from "./explain";
import type { Change, Lane } from "./types";

const LANE: Lane = { id: 1, name: "Edit weapon", kind: "modal", parent: null, ttl: 0, mounted: true };
const CLICK: Input = { type: "click", detail: "Edit" };
const ESCAPE: Input = { type: "key", detail: "Escape" };
const TICK = { from: 2, to: 1, reason: "tick" } as const;

const say = (input: Input, ...changes: Omit<Change, "lane">[]) =>
  explain({ id: 1, input, changes: changes.map((change) => ({ ...change, lane: 1 })) }, LANE)?.sentence;

test("every reason in the library has words of its own", () => {
  const source = readFileSync(new URL("../../ttl/reasons.ts", import.meta.url), "utf8");
  const reasons = [...source.matchAll(/\| "([a-z-]+)"/g)].map(([, reason]) => reason as Change["reason"]);
  const sentences = reasons.map((reason) => say(CLICK, { from: 1, to: -1, reason }));
  expect(reasons).toEqual(expect.arrayContaining(["trigger", "handled", "settle"]));
  expect(new Set(sentences).size).toBe(reasons.length);
  expect(sentences.filter((sentence) => /“|undefined/.test(sentence!))).toEqual([]);
});

test("the words follow the gesture and name the other popup", () => {
  const renewed = (reason: Change["reason"], via?: string) => ({ from: 1, to: 2, reason, via }) as const;
  expect(say(CLICK, renewed("inside", "Element"), TICK)).toBe("stayed: the press began inside Element");
  expect(say(CLICK, renewed("inside", "Edit weapon"), TICK)).toBe("stayed: the press began inside it");
  expect(say(CLICK, renewed("refused"), TICK)).toBe("stayed: its closeOnOutside is false");
  expect(say(ESCAPE, renewed("refused"), TICK)).toBe("stayed: its closeOnEscape is false");
  expect(say(CLICK, { from: 2, to: 0, reason: "code" })).toBe("closed: code called ttlDecr(2)");
  expect(say(CLICK, { from: 1, to: -1, reason: "parent", via: "More" })).toBe("closed: More closed, and took it along");
});

test("of several changes, the last opening or closing decides", () => {
  expect(say(CLICK, { from: 0, to: 2, reason: "trigger" }, { from: 2, to: 0, reason: "focus-out" })).toBe(
    "closed: the focus left it",
  );
});

test("a refused request says what was asked, and why", () => {
  expect(say(CLICK, { from: 0, to: 2, reason: "trigger", refused: true })).toBe(
    "stayed closed: it asked to open (its trigger was clicked), but its owner refused",
  );
});

test("a reason that JavaScript made up is quoted", () => {
  expect(say(CLICK, { from: 1, to: -1, reason: "constructor" as Change["reason"] })).toBe("closed: “constructor”");
});
