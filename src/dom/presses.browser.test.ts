import { describe, expect, test, vi } from "vitest";
import { send } from "../../tests/support/devices";
import { box, fire, firePress, freshPage, holdTimers, rootIn } from "../../tests/support/page";
import { sendInput } from "../testing/real-input";

function setUp(markup = "") {
  const scene = freshPage(`<div id=a style="${box(0, 0, 100, 100)}"></div><div id=blank></div>${markup}`);
  const root = rootIn(scene.document);
  root.popup("a");
  return { ...scene, ...root };
}

function simulated(markup?: string) {
  holdTimers();
  return setUp(markup);
}

const FINGER = { pointerType: "touch", isPrimary: true };

describe("a whole press", () => {
  test.each([
    ["a", "a", "a inside"],
    ["a", "blank", "a inside"],
    ["blank", "a", "a released-inside"],
    ["blank", "blank", "a outside"],
    ["toast", "blank", "a exempt"],
    ["blank", "toast", "a exempt"],
  ])("from %s to %s: %s", (from, to, expected) => {
    const { $, outcomes } = simulated("<p id=toast data-ttl-exempt>");
    fire($(from), "pointerdown");
    fire($(to), "pointerup", { clientX: 300 });
    expect(outcomes()).toEqual([]);
    vi.advanceTimersByTime(0);
    expect(outcomes()).toEqual([expected]);
  });

  test.each([
    ["pointerdown", "a inside"],
    ["pointerup", "a released-inside"],
  ])("whose %s React delivered through the popup: %s", (type, expected) => {
    const { $, page, store, outcomes } = simulated();
    $("blank").addEventListener(type, (event) => page.claims.set(event, store.open as never));
    firePress($("blank"));
    expect(outcomes()).toEqual([expected]);
  });

  test("ticks once, after the handlers of its click, with its release as the cause", () => {
    const { $, store } = simulated();
    const notify = (store.open[0]!.notify = vi.fn());
    const seen = vi.fn(() => store.open.length);
    $("blank").addEventListener("click", seen);
    firePress($("blank"));
    expect(seen).toHaveReturnedWith(1);
    expect(store.trace).toMatchObject([{ to: 0, gesture: { id: 1, type: "press" } }]);
    expect(notify.mock.lastCall?.[1].event.type).toBe("pointerup");
    expect(vi.getTimerCount()).toBe(0);
  });

  test("is not ended by a click before its release, nor judged by a second release", () => {
    const { $, outcomes } = simulated();
    fire($("blank"), "pointerdown");
    fire($("blank"), "click");
    vi.runAllTimers();
    fire($("blank"), "pointerup");
    fire($("a"), "pointerup");
    vi.runAllTimers();
    expect(outcomes()).toEqual(["a outside"]);
  });

  test("is not ended by the click of the press before, which the page stopped", () => {
    const { $, page, outcomes } = simulated();
    $("a").addEventListener("click", (event) => event.stopPropagation());
    firePress($("a"));
    fire($("blank"), "pointerdown");
    vi.runAllTimers();
    expect([outcomes(), page.gesture?.id]).toEqual([["a inside"], 2]);
  });

  test("on a label ticks after the click that its control gets", () => {
    const { $, store } = simulated("<label id=label for=control></label><input id=control type=checkbox>");
    const seen = vi.fn(() => store.open.length);
    $("control").addEventListener("click", seen);
    firePress($("label"));
    expect(seen).toHaveReturnedWith(1);
    expect(store.trace).toHaveLength(1);
  });

  test("on a label ticks in the next task if its control gets no click", () => {
    const { $, outcomes } = simulated("<label id=label><input disabled></label>");
    firePress($("label"), FINGER);
    vi.advanceTimersByTime(0);
    expect(outcomes()).toEqual(["a outside"]);
  });

  test("on a control in its label ticks with that click", () => {
    const { $, outcomes } = simulated("<label><input id=control></label>");
    firePress($("control"));
    expect(outcomes()).toEqual(["a outside"]);
  });

  test.each(["scrollLeft", "scrollTop"] as const)("that changes its target's %s was on a scrollbar", (axis) => {
    const { $, outcomes } = simulated(
      `<div id=list style="${box(200, 0, 99, 99)}; overflow: auto"><p style="width: 500px; height: 500px">`,
    );
    fire($("list"), "pointerdown");
    $("list")[axis] = 20;
    fire($("list"), "pointerup");
    vi.runAllTimers();
    expect(outcomes()).toEqual(["a scrollbar"]);
  });

  test("with nothing open reads no layout", () => {
    const { $, store } = simulated();
    store.ttlDecr(store.open[0]!, 2);
    const read = vi.spyOn($("blank"), "scrollTop", "get");
    firePress($("blank"));
    expect(read).not.toHaveBeenCalled();
  });
});

describe("half a press", () => {
  test.each(["pointerup", "click", "contextmenu", "pointercancel"])("that is only a %s changes nothing", (type) => {
    const { $, page, outcomes } = simulated();
    fire($("blank"), type);
    vi.runAllTimers();
    expect([outcomes(), page.gestureCount]).toEqual([[], 0]);
  });

  test("that is cancelled has no tick, and what it opened settles", () => {
    const { $, page, store, popup } = simulated();
    fire($("blank"), "pointerdown", FINGER);
    store.makeVisible(popup("b", { ttl: 0 }));
    fire($("blank"), "pointercancel", FINGER);
    expect([store.open.map(({ ttl }) => ttl), page.gesture]).toEqual([[1, 1], null]);
  });

  test("ticks when its release goes to an element that has left the document", () => {
    const { $, outcomes } = simulated();
    const pressed = $("blank");
    const removed = vi.spyOn(pressed, "removeEventListener");
    fire(pressed, "pointerdown");
    pressed.remove();
    fire(pressed, "pointerup");
    expect(outcomes()).toEqual(["a outside"]);
    expect(removed).toHaveBeenCalledWith("pointerup", expect.any(Function));
  });

  test("that is sent to the document itself is a press outside", () => {
    const { document, outcomes } = simulated();
    firePress(document);
    expect(outcomes()).toEqual(["a outside"]);
  });

  test("ends with the browser's own context menu, but not with the page's", () => {
    const { $, outcomes } = simulated();
    $("a").addEventListener("contextmenu", (event) => event.preventDefault());
    for (const [id, expected] of [
      ["a", []],
      ["blank", ["a outside"]],
    ] as const) {
      fire($(id), "pointerdown");
      fire($(id), "contextmenu");
      vi.runAllTimers();
      expect(outcomes()).toEqual(expected);
    }
  });

  test("is not ended by a context menu that follows its release, or belongs to the press before", () => {
    const { $, page, outcomes } = simulated();
    $("a").addEventListener("contextmenu", (event) => event.stopPropagation());
    fire($("a"), "pointerdown");
    fire($("a"), "contextmenu");
    fire($("blank"), "pointerdown");
    vi.runAllTimers();
    expect(page.gesture?.id).toBe(2);
    fire($("a"), "pointerup");
    fire($("blank"), "contextmenu");
    vi.runAllTimers();
    expect(outcomes()).toEqual(["a released-inside"]);
  });

  test("ticks when the root leaves after its release", () => {
    const { $, stop, outcomes } = simulated();
    for (const type of ["pointerdown", "pointerup"]) fire($("blank"), type);
    stop();
    expect([outcomes(), vi.getTimerCount()]).toEqual([["a outside"], 0]);
  });
});

describe("fingers", () => {
  test.each([FINGER, { pointerType: "pen" }])("a tap by %o waits 350 ms for its click", (init) => {
    const { $, outcomes } = simulated();
    for (const type of ["pointerdown", "pointerup"]) fire($("blank"), type, init);
    vi.advanceTimersByTime(349);
    expect(outcomes()).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(outcomes()).toEqual(["a outside"]);
  });

  test("a second finger neither begins, ends nor cancels the press", () => {
    const { $, page, outcomes } = simulated();
    fire($("a"), "pointerdown", FINGER);
    for (const type of ["pointerdown", "pointerup", "pointercancel"]) fire($("blank"), type, { pointerType: "touch" });
    vi.runAllTimers();
    expect([outcomes(), page.gesture?.id]).toEqual([[], 1]);
  });
});

describe("frames", () => {
  const FRAMES = "<iframe id=outer></iframe><input id=field>";
  const enter = (frame: HTMLElement) => (frame as HTMLIFrameElement).contentWindow?.focus();
  function focusFrame({ view }: { view: Window }, frame: HTMLElement) {
    enter(frame);
    view.dispatchEvent(new Event("blur"));
    vi.advanceTimersByTime(0);
  }

  test("focus in one is a press there, once, and a move to another is found within 100 ms", () => {
    const scene = simulated(FRAMES);
    const { $, add, outcomes } = scene;
    add("<iframe id=inner></iframe>", $("a"));
    focusFrame(scene, $("inner"));
    vi.advanceTimersByTime(300);
    expect([outcomes(), vi.getTimerCount()]).toEqual([["a inside"], 1]);
    enter($("outer"));
    vi.advanceTimersByTime(100);
    expect(outcomes()).toEqual(["a outside"]);
    vi.advanceTimersByTime(100);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("a blur is no press if the focus is not in one, or a press is going on", () => {
    const scene = simulated(FRAMES);
    const { $, page } = scene;
    fire($("blank"), "pointerdown");
    focusFrame(scene, $("outer"));
    fire($("blank"), "pointercancel");
    fire($("field"), "blur");
    vi.advanceTimersByTime(0);
    $("outer").remove();
    focusFrame(scene, $("blank"));
    expect([page.gestureCount, vi.getTimerCount()]).toEqual([1, 0]);
  });

  test("the watch ends with the root", () => {
    const scene = simulated();
    scene.add("<iframe id=inner></iframe>", scene.$("a"));
    focusFrame(scene, scene.$("inner"));
    scene.stop();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("a real mouse", () => {
  const to = (x: number, y: number) => ({ type: "move", x, y }) as const;
  const [DOWN, UP] = [{ type: "down" }, { type: "up" }] as const;

  test.each([
    [150, 50],
    [50, 150],
  ])("that is captured at %i, %i is judged by where it is released", async (x, y) => {
    const { $, outcomes } = setUp(`<div id=slider style="${box(x - 10, y - 10, 20, 20)}"></div>`);
    $("slider").addEventListener("pointerdown", ({ pointerId }) => $("slider").setPointerCapture(pointerId));
    await sendInput([to(x, y), DOWN, to(50, 50), UP]);
    expect(outcomes()).toEqual(["a released-inside"]);
  });

  test("that has not moved is judged by its target, whatever has come under it", async () => {
    const { $, outcomes } = setUp(`<div id=slider style="${box(200, 0, 100, 100)}"></div>`);
    $("slider").addEventListener("pointerdown", ({ pointerId }) => {
      $("slider").setPointerCapture(pointerId);
      Object.assign($("a").style, { left: "200px", zIndex: 1 });
    });
    await sendInput([to(250, 50), DOWN, UP]);
    expect(outcomes()).toEqual(["a outside"]);
  });

  test("on a scrollbar that does not move closes nothing", async () => {
    const { outcomes } = setUp(`<div style="${box(200, 0, 100, 100)}; overflow: scroll"></div>`);
    await sendInput([to(295, 40), DOWN, UP]);
    expect(outcomes()).toEqual(["a scrollbar"]);
  });

  test("ends a press when it moves with no button down, as after a release that an alert swallowed", async () => {
    const { $, outcomes } = setUp();
    await sendInput([to(300, 300), DOWN]);
    fire($("blank"), "pointermove", { pointerId: 1 });
    expect(outcomes()).toEqual([]);
    await send("Input.dispatchMouseEvent", { type: "mouseMoved", x: 310, y: 300, button: "none", buttons: 0 });
    await expect.poll(outcomes).toEqual(["a outside"]);
  });

  test("that is held down is not released by a pen that hovers", async () => {
    const { view, page } = setUp();
    await sendInput([to(300, 300), DOWN]);
    const hovered = new Promise((resolve) =>
      view.addEventListener("pointermove", (move) => move.pointerType === "pen" && resolve(move)),
    );
    await send("Input.dispatchMouseEvent", { type: "mouseMoved", x: 310, y: 300, buttons: 0, pointerType: "pen" });
    await hovered;
    expect(page.gesture?.type).toBe("press");
  });

  test("does not end a simulated press by moving", async () => {
    const { $, page } = setUp();
    fire($("blank"), "pointerdown", { pointerId: 1 });
    await sendInput([to(300, 300), to(310, 300)]);
    expect(page.gesture?.type).toBe("press");
  });
});
