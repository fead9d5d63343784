import { expect, onTestFinished, test, vi } from "vitest";
import { box, fire, freshPage, observersReported, onEveryFrame, PAGE_SIZE } from "../../tests/support/page";
import { followAnchor, type Anchor } from "./anchor";
import type { PageLayer } from "./page";
import { EDGE, type Placement } from "./placement";

const LAYER = "position: fixed; left: 0; top: 0; width: max-content; display: flex; flex-direction: column";

/** A trigger of 80 × 20 at 200, 100, and a popup of 120 × 50. */
async function setUp({ around = "", placement = "bottom-start" as Placement } = {}) {
  const scene = freshPage(`
    <div id=trigger style="${box(200, 100, 80, 20)}; position: absolute"></div>
    <div style="${around}"><div id=layer style="${LAYER}">
      <div id=surface data-ttl=1 style="overflow: hidden"><div id=content style="width: 120px; height: 50px"></div></div>
    </div></div>`);
  const { $ } = scene;
  // A new frame reports a resize, which would place the layer for the wrong reason.
  await observersReported();
  function follow(anchor: Anchor = $("trigger")) {
    const layer = { element: $("layer"), popup: { ttl: 1 } } as PageLayer;
    const stop = followAnchor(layer, { anchor: () => anchor, placement, offset: 5 }) ?? (() => {});
    onTestFinished(stop);
    return stop;
  }
  function place() {
    const { left, top } = $("layer").getBoundingClientRect();
    return [left, top];
  }
  const settlesAt = (...point: number[]) => expect.poll(place, { interval: 5, timeout: 3000 }).toEqual(point);
  return { ...scene, follow, place, settlesAt };
}

test("it places the layer at once, and tells it its side and its limits", async () => {
  const { $, follow, place } = await setUp();
  follow();
  const { style, dataset } = $("layer");
  expect([place(), dataset.side, style.getPropertyValue("--ttl-anchor-width")]).toEqual([[200, 125], "bottom", "80px"]);
  expect([style.maxWidth, style.maxHeight]).toEqual([`${PAGE_SIZE.width - 2 * EDGE}px`, "267px"]);
});

test.each([
  ["right-to-left text", "direction: rtl", 160],
  ["an ancestor that displaces fixed elements", "translate: 30px 40px", 200],
])("it allows for %s", async (_, around, left) => {
  const { follow, place } = await setUp({ around });
  follow();
  expect(place()).toEqual([left, 125]);
});

test("it moves to a new anchor although it is asked to again on every frame", async () => {
  const { $, add, view, settlesAt } = await setUp();
  add(`<div id=other style="${box(50, 40, 80, 20)}"></div>`);
  let anchor = $("trigger");
  const layer = { element: $("layer"), popup: { ttl: 1 } } as PageLayer;
  onTestFinished(followAnchor(layer, { anchor: () => anchor, placement: "bottom-start", offset: 5 })!);
  await observersReported();
  onEveryFrame(view, () => layer.reposition?.());
  anchor = $("other");
  await settlesAt(50, 65);
});

test("it takes a point as its anchor, and a layer with no surface", async () => {
  const { $, follow, place } = await setUp();
  $("surface").removeAttribute("data-ttl");
  follow({ left: 50, top: 60, width: 0, height: 0 });
  expect(place()).toEqual([50, 65]);
});

test.each([
  [3, 0],
  [-3, 0],
  [0, 3],
  [0, -3],
])("it follows a trigger that the layout moves by %i, %i, and moves back", async (across, down) => {
  const { $, follow, settlesAt } = await setUp();
  follow();
  await observersReported();
  $("trigger").style.translate = `${across}px ${down}px`;
  await settlesAt(200 + across, 125 + down);
  await observersReported();
  $("trigger").style.translate = "";
  await settlesAt(200, 125);
});

test("a wrapper with no box of its own stands for what it wraps", async () => {
  const { $, add, follow, place } = await setUp();
  add(`<span id=wrapper style="display: contents"><b style="${box(40, 30, 80, 20)}"></b></span>`);
  follow($("wrapper"));
  expect(place()).toEqual([40, 55]);
});

test("it follows a trigger that shrinks", async () => {
  const { $, follow, settlesAt } = await setUp();
  follow();
  await observersReported();
  $("trigger").style.height = "10px";
  await settlesAt(200, 115);
});

test.each([false, true])("it follows content that grows, even before the first frame: %s", async (atOnce) => {
  const { $, follow, settlesAt } = await setUp({ placement: "top-start" });
  follow();
  if (!atOnce) await observersReported();
  $("content").style.height = "70px";
  await settlesAt(200, 25);
});

test("at rest it measures nothing, not even when its own content scrolls", async () => {
  const { $, follow } = await setUp();
  follow();
  const measure = vi.spyOn($("trigger"), "getBoundingClientRect");
  $("surface").dispatchEvent(new Event("scroll"));
  await observersReported();
  await observersReported();
  expect(measure).not.toHaveBeenCalled();
});

test("a scroll of the page and a change of the visible area each place it again, in the same task", async () => {
  const { $, document, view, follow, place } = await setUp();
  follow();
  $("trigger").style.top = "110px";
  document.dispatchEvent(new Event("scroll"));
  expect(place()).toEqual([200, 135]);
  // As with an on-screen keyboard on a page that is zoomed in.
  const visible = { offsetLeft: 210, offsetTop: 60, width: 300, height: 100 };
  for (const [key, value] of Object.entries(visible)) Object.defineProperty(view.visualViewport, key, { value });
  view.visualViewport?.dispatchEvent(new Event("resize"));
  expect([place(), $("layer").style.maxWidth]).toEqual([[218, 68], "284px"]);
});

test("without a visual viewport it keeps to the window", async () => {
  const { view, follow, place } = await setUp();
  Object.defineProperty(view, "visualViewport", { value: null });
  follow({ left: PAGE_SIZE.width, top: PAGE_SIZE.height, width: 0, height: 0 })();
  expect(place()).toEqual([PAGE_SIZE.width - EDGE - 120, PAGE_SIZE.height - EDGE - 50]);
});

test("a popup that the last limit cut short is placed by its whole height", async () => {
  const { $, document, frame, follow } = await setUp();
  $("content").style.height = "300px";
  follow();
  expect([$("layer").dataset.side, $("layer").offsetHeight]).toEqual(["bottom", 267]);
  // There are 277 px below now: enough for what shows, but not for all, and there is more room above.
  Object.assign($("trigger").style, { top: "300px", height: "0" });
  frame.style.height = "590px";
  document.dispatchEvent(new Event("scroll"));
  expect($("layer").dataset.side).toBe("top");
});

test("one that was cut short and now has room for all of it stays on its side", async () => {
  const { $, document, frame, follow } = await setUp();
  $("content").style.height = "300px";
  follow();
  $("trigger").style.top = "400px";
  frame.style.height = "760px";
  document.dispatchEvent(new Event("scroll"));
  expect([$("layer").dataset.side, $("layer").offsetHeight]).toEqual(["bottom", 300]);
});

test("it comes to rest beside a trigger that is partly cut off", async () => {
  const { $, add, follow } = await setUp();
  add(`<div style="${box(0, 0, 50, 50)}; overflow: hidden"><p id=wide style="width: 80px; height: 20px"></div>`);
  follow($("wide"));
  const measure = vi.spyOn($("wide"), "getBoundingClientRect");
  for (let wait = 0; wait < 3; wait++) await observersReported();
  expect(measure).not.toHaveBeenCalled();
});

test("a popup that scrolls by its own choice is placed by the height that shows", async () => {
  const { $, document, follow, place } = await setUp({ placement: "top-start" });
  $("surface").style.maxHeight = "40px";
  follow();
  document.dispatchEvent(new Event("scroll"));
  expect(place()).toEqual([200, 55]);
});

const isSeen = (layer: Element) => layer.checkVisibility({ visibilityProperty: true, opacityProperty: true });

test.each([
  ["leaves the document", (trigger: HTMLElement) => trigger.remove()],
  ["is hidden", (trigger: HTMLElement) => (trigger.hidden = true)],
])("it neither jumps nor floats alone when its trigger %s", async (_, hide) => {
  const { $, follow, place } = await setUp();
  follow();
  await observersReported();
  hide($("trigger"));
  await expect.poll(() => isSeen($("layer"))).toBe(false);
  expect(place()).toEqual([200, 125]);
});

test("it stays in use when the pointer's leaving is what hid its trigger, as with a row's own button", async () => {
  const { $, follow, place } = await setUp();
  follow();
  await observersReported();
  $("trigger").hidden = true;
  fire($("trigger"), "pointerout");
  await observersReported();
  await observersReported();
  expect([isSeen($("layer")), place()]).toEqual([true, [200, 125]]);
});

test("it hides while its trigger is scrolled out of a pane, and keeps the focus that is in it", async () => {
  const { $, add, document, follow, settlesAt } = await setUp();
  add(
    `<div id=pane style="${box(20, 200, 200, 60)}; overflow: auto"><div id=row style="height: 20px; margin-bottom: 300px"></div></div>`,
  );
  add("<input id=field>", $("content"));
  follow($("row"));
  $("field").focus();
  $("pane").scrollTop = 40;
  await expect.poll(() => isSeen($("layer"))).toBe(false);
  await observersReported();
  $("pane").scrollTop = 10;
  await expect.poll(() => isSeen($("layer"))).toBe(true);
  await settlesAt(20, 215);
  expect(document.activeElement).toBe($("field"));
});

test.each([
  [0, 4],
  [4, 0],
  [-4, 0],
])("it follows a trigger that is partly cut off and moves by %i, %i", async (across, down) => {
  const { $, add, follow, settlesAt } = await setUp();
  add(
    `<div style="${box(90, 0, 50, 50)}; overflow: hidden"><div id=wide style="margin-left: 10px; width: 80px; height: 20px"></div></div>`,
  );
  follow($("wide"));
  await observersReported();
  $("wide").style.translate = `${across}px ${down}px`;
  await settlesAt(100 + across, 25 + down);
});

test.each(["zoom: 0.5", "scale: 2"])("it allows for an ancestor's %s", async (around) => {
  const { follow, place } = await setUp({ around });
  follow();
  const [left, top] = place();
  expect([Math.abs(left - 200) <= 1, top >= 121 && top <= 131]).toEqual([true, true]);
});

test("once stopped it follows nothing, whatever it has watched before", async () => {
  const { $, document, view, follow, place, settlesAt } = await setUp();
  const stop = follow();
  $("trigger").style.left = "210px";
  await settlesAt(210, 125);
  stop();
  Object.assign($("trigger").style, { left: "300px", height: "30px" });
  document.dispatchEvent(new Event("scroll"));
  view.visualViewport?.dispatchEvent(new Event("resize"));
  await observersReported();
  await observersReported();
  expect(place()).toEqual([210, 125]);
});

test.each(["ResizeObserver", "IntersectionObserver"])("without %s, as in jsdom, it does nothing", async (name) => {
  const { view, follow, place } = await setUp();
  Reflect.set(view, name, undefined);
  follow()();
  expect(place()).toEqual([0, 0]);
});
