import { expect, test } from "vitest";
import { leftByFocus, survivorsOfEscape, survivorsOfPress, type Survivors, type TtlNode } from ".";

const node = (name: string, more: Partial<TtlNode> = {}): TtlNode => ({
  id: name,
  name,
  kind: "popup",
  parent: null,
  ttl: 1,
  ...more,
});
const reasons = (survivors: Survivors) =>
  [...survivors].map(([{ name }, { reason, via }]) => [name, reason, via].join(" ").trim());

const under = node("under");
const modal = node("modal", { kind: "modal" });
const menu = node("menu", { parent: modal });
const submenu = node("submenu", { parent: menu });
const tip = node("tip", { kind: "tooltip", parent: modal });
const pinned = node("pinned", { closeOnOutside: false, closeOnEscape: false });
const outside = { began: [], ended: [] };

test("each survivor of a press has its reason", () => {
  const stack = [under, modal, menu, submenu];
  expect(reasons(survivorsOfPress(stack, outside))).toEqual(["under shielded modal", "modal covered submenu"]);
  expect(reasons(survivorsOfPress(stack, { began: [modal, menu], ended: [submenu] }))).toEqual([
    "under shielded modal",
    "modal inside menu",
    "menu inside menu",
    "submenu released-inside submenu",
  ]);
  expect(reasons(survivorsOfPress([modal, tip], outside))).toEqual([]);
  expect(reasons(survivorsOfPress([under, pinned], outside))).toEqual(["pinned refused"]);
  expect(reasons(survivorsOfPress([under], { ...outside, harmless: "scrollbar" }))).toEqual(["under scrollbar"]);
});

test("each survivor of an Escape has its reason", () => {
  expect(reasons(survivorsOfEscape([modal, menu], false))).toEqual(["modal covered menu"]);
  expect(reasons(survivorsOfEscape([under, pinned], false))).toEqual(["under covered pinned", "pinned refused"]);
  expect(reasons(survivorsOfEscape([modal], true))).toEqual(["modal handled"]);
});

test("focus closes the non-modal popups above the one that has it", () => {
  const stack = [under, modal, menu, submenu, tip, pinned];
  expect(leftByFocus(stack, [], [])).toEqual([menu, submenu]);
  expect(leftByFocus(stack, [menu], [])).toEqual([submenu]);
  expect(leftByFocus(stack, [], [submenu])).toEqual([]);
  expect(leftByFocus(stack, [], [tip])).toEqual([menu, submenu]);
  const tipInMenu = node("tip", { kind: "tooltip", parent: menu });
  expect(leftByFocus([menu, submenu, tipInMenu], [], [tipInMenu])).toEqual([submenu]);
});

test("focus on a popup's trigger spares the popups beneath it, but focus on a tooltip's does not", () => {
  const other = node("other");
  expect(leftByFocus([under, other], [], [other])).toEqual([]);
  const loneTip = node("tip", { kind: "tooltip" });
  expect(leftByFocus([under, loneTip], [], [loneTip])).toEqual([under]);
});
