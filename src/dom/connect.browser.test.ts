import { describe, expect, test, vi } from "vitest";
import { fire, firePress, freshPage, holdTimers, rootIn } from "../../tests/support/page";
import { moveQuietly } from "./focus";
import { inspectTtl } from "./inspect";

function setUp(markup = "") {
  holdTimers();
  const scene = freshPage(`<input id=blank><button id=a-trigger></button><div id=a><input id=field></div>${markup}`);
  const root = rootIn(scene.document);
  const escape = (id = "field", init: KeyboardEventInit = {}) =>
    fire(scene.$(id), "keydown", { key: "Escape", ...init });
  return { ...scene, ...root, escape };
}

describe("roots", () => {
  test("share one set of listeners, which goes with the last of them", () => {
    const { document, page, popup, stop, escape, outcomes } = setUp();
    const second = rootIn(document);
    popup("a");
    second.popup("b", { closeOnEscape: false });
    escape();
    expect([outcomes(), second.outcomes()]).toEqual([["a covered"], ["b refused"]]);
    stop();
    escape();
    expect([outcomes(), second.outcomes()]).toEqual([[], ["b refused"]]);
    second.stop();
    escape();
    firePress(document.body);
    expect(page.gestureCount).toBe(2);
  });

  test("one that leaves during a press settles its popups, and is heard no more", () => {
    const { document, $, store, popup, stop } = setUp();
    rootIn(document);
    const node = popup("a", { ttl: 0 });
    fire($("blank"), "pointerdown");
    store.makeVisible(node);
    stop();
    expect(node.ttl).toBe(1);
    const listener = vi.fn();
    inspectTtl(document).subscribe(listener);
    store.ttlDecr(node, 1);
    expect(listener).not.toHaveBeenCalled();
  });

  test("one in a document with no window hears nothing, and can leave", () => {
    const { store, stop } = rootIn(document.implementation.createHTMLDocument());
    stop();
    expect(store.listeners.size).toBe(0);
  });
});

describe("Escape", () => {
  test("closes the top popup and is spent on it", () => {
    const { popup, escape, outcomes, store } = setUp();
    expect(escape().defaultPrevented).toBe(false);
    popup("under");
    popup("a");
    expect(escape().defaultPrevented).toBe(true);
    expect(store.trace.at(-1)?.gesture).toEqual({ id: 2, type: "escape" });
    expect(outcomes()).toEqual(["under covered", "a escape"]);
  });

  test.each([{ key: "Enter" }, { repeat: true }, { isComposing: true }])("with %o is no gesture", (init) => {
    const { popup, escape, outcomes } = setUp();
    popup("a");
    escape("field", init);
    expect(outcomes()).toEqual([]);
  });

  test("that a widget has used closes nothing", () => {
    const { $, popup, escape, outcomes } = setUp();
    popup("a");
    $("field").addEventListener("keydown", (event) => event.preventDefault());
    escape();
    expect(outcomes()).toEqual(["a handled"]);
  });

  test.each(["keydown", "pointerdown"])("that the page stopped has ticked before the next %s begins", (type) => {
    const { $, popup, escape, outcomes } = setUp();
    popup("a");
    $("field").addEventListener("keydown", (event) => event.stopPropagation());
    escape();
    expect(outcomes()).toEqual([]);
    fire($("blank"), type);
    expect(outcomes()).toEqual(["a escape"]);
  });

  test("ends a tap that is waiting for its click", () => {
    const { $, popup, escape, outcomes } = setUp();
    popup("a");
    for (const type of ["pointerdown", "pointerup"]) fire($("field"), type, { pointerType: "pen" });
    escape();
    expect(outcomes()).toEqual(["a inside", "a escape"]);
  });

  test.each([
    ["an open dialog", "<dialog open><input id=focused></dialog>", "a handled"],
    ["an open dialog elsewhere", "<dialog open></dialog><input id=focused>", "a escape"],
    ["a popover", "<p popover id=shown></p><input id=focused>", "a handled"],
    ["a closed popover", "<p popover></p><input id=focused>", "a escape"],
    ["a manual popover", "<p popover=manual id=shown></p><input id=focused>", "a escape"],
  ])("with %s of the browser's own", (_, markup, expected) => {
    const { $, popup, escape, outcomes } = setUp(markup);
    $("shown")?.showPopover();
    $("focused").focus();
    popup("a");
    expect(escape("focused").defaultPrevented).toBe(expected === "a escape");
    expect(outcomes()).toEqual([expected]);
  });

  test("closes a popup that lies in the native layer, unless another is over it", () => {
    const { $, popup, escape, outcomes } = setUp("<dialog open><p id=b><input id=focused></dialog><p popover id=over>");
    popup("b");
    $("over").showPopover();
    escape("focused");
    $("over").hidePopover();
    escape("focused");
    popup("class");
    escape("focused");
    expect(outcomes()).toEqual(["b handled", "b escape", "class escape"]);
  });
});

describe("focus", () => {
  function focused(markup?: string) {
    const scene = setUp(markup);
    scene.view.focus();
    scene.popup("a");
    return scene;
  }

  test("closes the popup that it leaves, with the event as the cause", () => {
    const { $, store, outcomes } = focused();
    const notify = (store.open[0]!.notify = vi.fn());
    $("field").focus();
    $("a-trigger").focus();
    expect(outcomes()).toEqual([]);
    $("blank").focus();
    expect(store.trace).toMatchObject([{ to: -1, reason: "focus-out" }]);
    expect(notify.mock.lastCall?.[1].event.target).toBe($("blank"));
  });

  test("in an exempt region, in a claimed portal, in a quiet move or during a press closes nothing", () => {
    const { $, document, page, store, outcomes } = focused("<input id=toast data-ttl-exempt><input id=portal>");
    $("portal").addEventListener("focusin", (event) => page.claims.set(event, store.open as never));
    $("toast").focus();
    $("portal").focus();
    moveQuietly(document, () => $("blank").focus());
    $("field").focus();
    fire($("blank"), "pointerdown");
    $("blank").focus();
    expect(outcomes()).toEqual([]);
  });

  test("that a handler sends back inside closes nothing", () => {
    const { $, outcomes } = focused();
    $("blank").addEventListener("focusin", () => $("field").focus());
    $("blank").focus();
    expect(outcomes()).toEqual([]);
  });

  test("spares a popup that has no surface yet, and one that the move itself opens", () => {
    const { $, view, popup, outcomes } = setUp();
    view.focus();
    $("blank").addEventListener("focusin", () => popup("a"));
    $("blank").focus();
    expect(outcomes()).toEqual([]);
    popup("unrendered");
    $("field").focus();
    expect(outcomes()).toEqual([]);
  });
});
