import { expect, test } from "vitest";
import { chordToUserEvent, textToUserEvent } from "./keys";

test.each([
  ["Escape", "{Escape}"],
  ["Space", " "],
  ["a", "a"],
  ["+", "+"],
  ["[", "[["],
  ["KeyA", "[KeyA]"],
  ["Shift+Tab", "{Shift>}{Tab}{/Shift}"],
  ["Shift++", "{Shift>}+{/Shift}"],
  ["Control+Shift+z", "{Control>}{Shift>}z{/Shift}{/Control}"],
  ["ControlOrMeta+a", "{Control>}a{/Control}"],
])("%s is %s", (chord, expected) => expect(chordToUserEvent(chord, false)).toBe(expected));

test("ControlOrMeta is Meta on a Mac", () => expect(chordToUserEvent("ControlOrMeta+a", true)).toBe("{Meta>}a{/Meta}"));

test("text that looks like a key stays text", () =>
  expect(textToUserEvent("{Enter}[a]\n")).toBe("{{Enter}[[a]{Enter}"));
