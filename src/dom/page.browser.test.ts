import { expect, test, vi } from "vitest";
import { firePress, freshPage, rootIn } from "../../tests/support/page";
import { inspectTtl } from "./inspect";
import { beginGesture, claim, endGesture, openPopups, pageOf } from "./page";

test("the page is kept under a key that another copy of the library shares", () => {
  const { document, page } = freshPage();
  expect(Reflect.get(document, Symbol.for("ttl-workbench.page.2"))).toBe(page);
  expect(page.layers).toEqual([]);
});

test("the open popups of several roots are stacked in the order of their opening", () => {
  const { document, page } = freshPage();
  const [one, two] = [rootIn(document), rootIn(document)];
  for (const [root, name, at] of [
    [one, "third", 30],
    [two, "first", 10],
    [one, "second", 20],
    [two, "fourth", 40],
  ] as const) {
    root.popup(name).openedAt = at;
  }
  expect(openPopups(page).map(({ name }) => name)).toEqual(["first", "second", "third", "fourth"]);
});

test("every popup that an event passes through has a claim on it", () => {
  const { document } = freshPage();
  const { popup } = rootIn(document);
  const [event, outer, inner] = [new Event("pointerdown"), popup("outer"), popup("inner")];
  document.body.dispatchEvent(event);
  claim(event, outer);
  claim(event, inner);
  expect(pageOf(document).claims.get(event)).toEqual([outer, inner]);
});

test("gestures count up, and a root that mounts during one has no part in it", () => {
  const { document, page } = freshPage();
  const early = rootIn(document);
  beginGesture(page, "press");
  beginGesture(page, "escape");
  expect([page.gesture, early.store.gesture]).toEqual(Array(2).fill({ id: 2, type: "escape" }));
  rootIn(document);
  const end = vi.fn();
  endGesture(page, end);
  expect(end).toHaveBeenCalledExactlyOnceWith(early.store);
  expect(page.gesture).toBeNull();
});

test("the inspector lists the popups of every root, with their parents and without scopes", () => {
  const { document, $ } = freshPage("<button id=modal-trigger></button><div id=modal></div>");
  const [one, two] = [rootIn(document), rootIn(document)];
  const modal = one.popup("modal", { kind: "modal" });
  one.popup("child", { ttl: 0, parent: one.popup("scope", { kind: "scope", ttl: 0, parent: modal }) });
  two.popup("bare", { trigger: undefined, surface: undefined });
  expect(inspectTtl(document).popups()).toMatchObject([
    { id: "#modal", kind: "modal", parent: null, ttl: 1, trigger: $("modal-trigger"), surface: $("modal") },
    { name: "child", kind: "popup", parent: "#modal", ttl: 0 },
    { name: "bare", trigger: null, surface: null },
  ]);
});

test("the inspector drives a popup, and hears of it until it unsubscribes", () => {
  const { document } = freshPage();
  const inspector = inspectTtl(document);
  const listener = vi.fn();
  const unsubscribe = inspector.subscribe(listener);
  rootIn(document).popup("a", { ttl: 0 });
  inspector.popups()[0]?.makeVisible();
  inspector.popups()[0]?.ttlDecr(1);
  unsubscribe();
  firePress(document.body);
  expect(inspector.trace().map(({ to }) => to)).toEqual([2, 1, 0]);
  expect(listener.mock.calls).toEqual([
    [{ type: "mount", popup: "#a" }],
    ...inspector.trace().flatMap((transition, at) => (at < 2 ? [[{ type: "transition", transition }]] : [])),
  ]);
});
