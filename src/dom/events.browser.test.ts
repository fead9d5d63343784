import { describe, expect, test, vi } from "vitest";
import { fire, freshPage, holdTimers } from "../../tests/support/page";
import { afterHandlers, capture, isComposing, pathOf, stopAll } from "./events";
import { ancestry } from "./tree";

test("a captured event is heard although the page stops it, until the listening stops", () => {
  const { view, $ } = freshPage("<p id=text>");
  $("text").addEventListener("click", (event) => event.stopPropagation());
  const [first, second] = [vi.fn(), vi.fn()];
  const stop = stopAll([capture(view, "click", first), capture(view, "click", second)]);
  fire($("text"), "click");
  stop();
  fire($("text"), "click");
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
});

describe("afterHandlers", () => {
  function setUp(handler: (event: Event, other: Element) => void = () => {}) {
    holdTimers();
    const { view, $ } = freshPage("<p id=text><p id=other>");
    const order: string[] = [];
    let finish = () => {};
    capture(view, "click", (event) => {
      if (event.target === $("text")) finish = afterHandlers(view, event, () => order.push("after"));
    });
    $("text").addEventListener("click", (event) => {
      handler(event, $("other"));
      order.push("handler");
    });
    const removed = vi.spyOn(view, "removeEventListener");
    fire($("text"), "click");
    return { order, finish, removed };
  }

  test("calls back once, as the event's last listener, and leaves nothing behind", () => {
    const { order, finish, removed } = setUp();
    expect(order).toEqual(["handler", "after"]);
    expect([vi.getTimerCount(), removed.mock.calls.length]).toEqual([0, 1]);
    finish();
    expect(order).toEqual(["handler", "after"]);
  });

  test("calls back in the next task if a handler stopped the event", () => {
    const { order } = setUp((event) => event.stopPropagation());
    expect(order).toEqual(["handler"]);
    vi.advanceTimersByTime(0);
    expect(order).toEqual(["handler", "after"]);
  });

  test("is not ended by another event that a handler sends", () => {
    expect(setUp((_, other) => fire(other, "click")).order).toEqual(["handler", "after"]);
  });
});

test.each([
  [{ isComposing: true }, true],
  [{ keyCode: 229 }, true],
  [{ keyCode: 27 }, false],
])("a key with %o is composing: %s", (init, expected) => {
  expect(isComposing(new KeyboardEvent("keydown", init))).toBe(expected);
});

test("an event's path has only elements, and goes into open shadow roots", () => {
  const { view, $ } = freshPage("<div id=host></div>");
  const inner = $("host").attachShadow({ mode: "open" }).appendChild(document.createElement("button"));
  let path: Element[] = [];
  capture(view, "click", (event) => (path = pathOf(event)));
  fire(inner, "click");
  expect(path.map(({ localName }) => localName)).toEqual(["button", "div", "body", "html"]);
  expect(ancestry(path[0])).toEqual(path);
});
