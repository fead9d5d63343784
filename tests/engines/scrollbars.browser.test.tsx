import { server } from "@vitest/browser/context";
import { Modal } from "ttl-workbench";
import { click, expectTrace, pressEscape, sendInput } from "ttl-workbench/testing";
import { describe, expect, test } from "vitest";
import { far, popover, pressAt } from "../real-input/scenery";
import { expectOpen, expectPageFree, get, render, until } from "../support/render";

// Here scrollbars lie over the content in WebKit, and take room in Chromium.

const dragDownFrom = (x: number, y: number) =>
  sendInput([
    // An overlay scrollbar shows when the pointer comes near.
    { type: "move", x: x - 40, y },
    { type: "move", x, y, steps: 4 },
    { type: "down" },
    { type: "move", x, y: y + 100, steps: 4 },
    { type: "up" },
  ]);

describe("a popover", () => {
  test("stays open when the page's scrollbar is dragged, and closes on a press beside it", async () => {
    render(<div style={{ height: 3000, paddingTop: 600 }}>{popover()}</div>);
    await get("#inside");
    expect(innerWidth === document.documentElement.clientWidth).toBe(server.browser === "webkit");
    await dragDownFrom(innerWidth - 10, 50);
    await until(() => scrollY).toBeGreaterThan(0);
    await expectTrace("popover", [1, 2, 1]);
    await pressAt({ x: innerWidth - 25, y: 50 });
    await expectOpen();
  });

  test("stays open when an element's scrollbar is dragged", async () => {
    render(
      <>
        {popover()}
        <div id="scroller" style={{ ...far, overflow: "auto" }}>
          <div style={{ height: 600 }} />
        </div>
      </>,
    );
    const scroller = await get("#scroller");
    await get("#inside");
    await dragDownFrom(far.left + far.width - 6, far.top + 35);
    await until(() => scroller.scrollTop).toBeGreaterThan(0);
    await expectTrace("popover", [1, 2, 1]);
  });
});

test.each([
  ["9 px wide", "::-webkit-scrollbar { width: 9px }"],
  ["30 px wide", "::-webkit-scrollbar { width: 30px }"],
  ["on a root of full width", "::-webkit-scrollbar { width: 9px } html { width: 100% }"],
  ["beside a centred body", "::-webkit-scrollbar { width: 9px } body { max-width: 600px; margin: auto }"],
])("a modal shifts nothing when the page has a styled scrollbar %s", async (_, css) => {
  render(
    <div id="page" style={{ height: 3000 }}>
      <style>{css}</style>
      <Modal title="modal" trigger={<button id="trigger">Open</button>} />
    </div>,
  );
  const page = await get("#page");
  const edges = () => [page.getBoundingClientRect().left, page.getBoundingClientRect().right];
  await until(() => innerWidth - document.documentElement.clientWidth).toBe(Number(/\d+/.exec(css)));
  const before = edges();
  await click(await get("#trigger"));
  await expectOpen("modal");
  expect(edges()).toEqual(before);
  await pressEscape();
  await expectPageFree();
  expect(edges()).toEqual(before);
});
