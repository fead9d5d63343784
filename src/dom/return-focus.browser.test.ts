import { describe, expect, test } from "vitest";
import { firePress, freshPage, rootIn } from "../../tests/support/page";
import type { FocusTargets } from "./focus";
import type { PagePopup } from "./page";
import { noteFocus, returnFocus, returnTargets } from "./return-focus";

const ids = (elements: FocusTargets) => [...new Set(elements.flatMap((each) => each?.id ?? []))];
const noted = (popup: PagePopup, document: Document) => Object.assign(popup, { returnTo: noteFocus(popup, document) });

describe("where focus may return to", () => {
  function targets(opener: string | undefined) {
    const { document, $ } = freshPage(`
      <button id=menu-trigger></button><div id=menu><button id=item></button></div>
      <button id=outer-trigger></button><div id=outer><p id=a-trigger><input id=part></p></div><div id=a></div>`);
    document.body.id = "body";
    const { popup } = rootIn(document);
    popup("menu");
    if (opener) $(opener).focus();
    return ids(returnTargets(noted(popup("a", { parent: popup("outer") }), document)));
  }

  test("is the trigger, then the triggers of its ancestors", () => {
    expect(targets(undefined)).toEqual(["a-trigger", "outer-trigger", "outer"]);
  });

  test("is first of all the part of the trigger that had it", () => {
    expect(targets("part").slice(0, 2)).toEqual(["part", "a-trigger"]);
  });

  test("includes the popup that it was opened from, which may be gone by then", () => {
    expect(targets("item").slice(0, 4)).toEqual(["a-trigger", "item", "menu-trigger", "menu"]);
  });

  test("is the opener, for a popup with no trigger", () => {
    const { document, $ } = freshPage("<input id=opener>");
    $("opener").focus();
    expect(ids(returnTargets(noted(rootIn(document).popup("a"), document)))).toEqual(["opener"]);
  });
});

test.each([
  [undefined, "trigger"],
  ["leaving", "trigger"],
  ["dialog", "trigger"],
  ["elsewhere", "elsewhere"],
  ["other-dialog", "other-dialog"],
  ["menu", "menu"],
  ["foreign", "trigger"],
])("with the focus on %s, handing it back leaves it on %s", (focused, expected) => {
  const { document, $ } = freshPage(`
    <div id=foreign role=dialog tabindex=-1><div id=menu role=menu tabindex=-1>
      <div id=dialog role=alertdialog tabindex=-1><button id=trigger></button><input id=elsewhere></div>
    </div></div>
    <div id=other-dialog role=dialog tabindex=-1></div><p id=layer><input id=leaving>`);
  const { popup } = rootIn(document);
  for (const name of ["menu", "dialog", "other-dialog"]) popup(name);
  if (focused) $(focused).focus();
  $("layer").inert = true;
  returnFocus(popup("a", { returnTo: { targets: [$("trigger")], surroundings: [] } }), document);
  expect(document.activeElement?.id).toBe(expected);
});

test("a button that was pressed counts as the opener where the browser does not focus it", () => {
  const { document, $ } = freshPage("<button id=opener><b id=icon></b></button>");
  const { popup } = rootIn(document);
  firePress($("icon"));
  expect(ids(returnTargets(noted(popup("a"), document)))).toEqual(["opener"]);
});

test.each([
  [["second"], "third-button"],
  [["second", "third"], "first-button"],
  [["list"], "after"],
])("with %j gone, the focus goes to %s", (removed, expected) => {
  const rows = ["first", "second", "third"].map((id) => `<li id=${id}><button id=${id}-button></button>`);
  const { document, $ } = freshPage(`<input><ul id=list>${rows.join("")}</ul><input id=after>`);
  $("second-button").focus();
  const popup = noted(rootIn(document).popup("a"), document);
  for (const id of removed) $(id).remove();
  returnFocus(popup, document);
  expect(document.activeElement?.id).toBe(expected);
});
