import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { Modal } from "ttl-workbench";
import { describe, expect, onTestFinished, test } from "vitest";
import { settle } from "../../src/checks/input/waiting";
import { blankPoint, centreOf, send, touch, type Point } from "../support/devices";
import { expectPageFree, get, render, until } from "../support/render";

/** A long page that a finger can scroll whatever its overflow, as in iOS Safari. */
function renderAsOnIos(children: ReactNode) {
  document.body.style.setProperty("overflow", "visible", "important");
  onTestFinished(() => document.body.removeAttribute("style"));
  const page = (open: boolean) => (
    <div style={{ height: 3000 }}>
      <Modal title="modal" open={open}>
        {children}
      </Modal>
    </div>
  );
  const { rerender } = render(page(true));
  scrollTo(0, 500);
  return { close: () => rerender(page(false)) };
}

/** Returns whether the browser was kept from scrolling, which it announces by cancelling the pointer. */
async function swipe(from: Element | Point, across: number, down: number) {
  const { x, y } = from instanceof Element ? await centreOf(from) : from;
  const ended = new Promise<string>((resolve) => {
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => resolve(type), { once: true });
  });
  await touch("touchStart", { x, y });
  for (const part of [0.5, 0.75, 1]) await touch("touchMove", { x: x + across * part, y: y + down * part });
  await touch("touchEnd");
  await settle();
  return { wasHeld: (await ended) === "pointerup" };
}

const scroller = (style: object = {}) => (
  <div id="scroller" style={{ height: 200, overflow: "auto", ...style }}>
    <div style={{ flex: "none", width: 2000, height: 2000 }} />
  </div>
);

describe("where a hidden overflow does not stop a finger", () => {
  test("the page stays put under the backdrop and a short modal, and scrolls once it has closed", async () => {
    const { close } = renderAsOnIos(<p id="text">Short</p>);
    expect(await swipe(await get("#text"), 0, -80)).toEqual({ wasHeld: true });
    expect(await swipe(blankPoint(), 0, -80)).toEqual({ wasHeld: true });
    expect(scrollY).toBe(500);
    close();
    await expectPageFree();
    // A swipe flings the page, which would go on scrolling in the next test.
    const flingEnded = new Promise((resolve) => {
      document.onscrollend = () => scrollY > 500 && resolve((document.onscrollend = null));
    });
    expect(await swipe(blankPoint(), 0, -80)).toEqual({ wasHeld: false });
    await flingEnded;
    expect(scrollY).toBeGreaterThan(500);
  });

  test.each([
    ["in the modal", scroller(), -80],
    ["in a child's portal", createPortal(scroller({ position: "fixed", inset: "0 50% auto 0" }), document.body), -80],
    ["in a reversed column", scroller({ display: "flex", flexDirection: "column-reverse" }), 80],
  ])("content %s scrolls, and does not pass a swipe at its end on to the page", async (_, content, onwards) => {
    renderAsOnIos(content);
    const box = await get("#scroller");
    expect(await swipe(box, 0, -onwards)).toEqual({ wasHeld: true });
    await swipe(box, 0, onwards);
    await until(() => box.scrollTop).not.toBe(0);
    expect(scrollY).toBe(500);
  });

  test("content scrolls sideways", async () => {
    renderAsOnIos(scroller());
    const box = await get("#scroller");
    await swipe(box, -80, 0);
    await until(() => box.scrollLeft).toBeGreaterThan(0);
  });

  test("a slider slides", async () => {
    renderAsOnIos(<input type="range" defaultValue={50} />);
    const slider = (await get("input")) as HTMLInputElement;
    const prevented: boolean[] = [];
    slider.addEventListener("touchmove", (event) => prevented.push(event.defaultPrevented));
    await swipe(slider, 90, 0);
    expect(slider.value).toBe("100");
    expect(new Set(prevented)).toEqual(new Set([false]));
  });

  test("two fingers zoom, and one then moves about the zoomed page", async () => {
    renderAsOnIos(<p id="text">Short</p>);
    const { x, y } = await centreOf(await get("#text"));
    const zoom = () => top!.visualViewport!;
    onTestFinished(async () => {
      await send("Emulation.setPageScaleFactor", { pageScaleFactor: 1 });
    });
    const fingers = (type: string, apart: number) =>
      send("Input.dispatchTouchEvent", { type, touchPoints: [-1, 1].map((side) => ({ x: x + side * apart, y })) });
    await fingers("touchStart", 40);
    for (const apart of [60, 80, 100, 120]) await fingers("touchMove", apart);
    await touch("touchEnd");
    await until(() => zoom().scale).toBeGreaterThan(1);
    // A frame is not told of the zoom, as a page of its own would be.
    Object.defineProperty(visualViewport, "scale", { value: zoom().scale, configurable: true });
    onTestFinished(() => void Reflect.deleteProperty(visualViewport!, "scale"));
    expect(await swipe({ x: 300, y: 300 }, 0, -80)).toEqual({ wasHeld: false });
  });
});
