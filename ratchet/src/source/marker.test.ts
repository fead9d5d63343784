import { expect, test } from "vitest";
import { addMarker, readHeader, removeMarkers } from "./marker";

test.each([
  ["code();", "// @ts-nocheck\ncode();"],
  ["/** Adds. */\r\nfunction add() {}", "// @ts-nocheck\r\n/** Adds. */\r\nfunction add() {}"],
  ["#!/bin/node\ncode();", "#!/bin/node\n// @ts-nocheck\ncode();"],
  ["/** @jsx h */\ncode();", "/** @jsx h */\n// @ts-nocheck\ncode();"],
  ["// @ts-check\ncode();", "// @ts-check\n// @ts-nocheck\ncode();"],
])("%j gets a marker that counts, and loses it without trace", (text, marked) => {
  expect(addMarker(text)).toBe(marked);
  expect(readHeader(marked).markers).toHaveLength(1);
  expect(removeMarkers(marked)).toBe(text);
});

test("code on the line of a licence is not commented out", () => {
  expect(addMarker("/*! MIT */ code();")).toBe("/*! MIT */\n// @ts-nocheck\n code();");
});

test("every marker is removed, and a comment that shares a line with one stays", () => {
  expect(removeMarkers("/* a */ // @ts-nocheck\n  // @ts-nocheck: again\ncode();")).toBe("/* a */\ncode();");
});
