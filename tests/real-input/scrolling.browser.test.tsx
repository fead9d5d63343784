import { Modal } from "ttl-workbench";
import { click, expectTrace, getTrace, pressEscape, sendInput } from "ttl-workbench/testing";
import { describe, expect, test } from "vitest";
import { blankPoint, centreOf, touch } from "../support/devices";
import { expectOpen, get, render, until } from "../support/render";
import { far, popover, pressAt } from "./scenery";

describe("scrolling", () => {
  test.each(["ltr", "rtl"])(
    "a press on an element's scrollbar leaves it open, and one beside it does not (%s)",
    async (dir) => {
      render(
        <>
          {popover()}
          <div id="scroller" dir={dir} style={{ ...far, overflow: "auto" }}>
            <div style={{ height: 400 }} />
          </div>
        </>,
      );
      await get("#inside");
      await pressAt({ x: dir === "rtl" ? 605 : 795, y: 340 });
      await expectTrace("popover", [1, 2, 1]);
      await pressAt({ x: 700, y: 340 });
      await expectOpen();
    },
  );

  test("the page's scrollbar and the wheel leave it open, and it follows its trigger", async () => {
    render(<div style={{ height: 3000, paddingTop: 300 }}>{popover()}</div>);
    const [inside, trigger] = [await get("#inside"), await get("#trigger")];
    const gap = async () => Math.round((await centreOf(inside)).y - (await centreOf(trigger)).y);
    const before = await gap();
    await pressAt({ x: innerWidth - 5, y: 100 });
    await sendInput([
      { type: "move", x: 700, y: 500 },
      { type: "wheel", deltaY: 120 },
    ]);
    await until(() => scrollY).toBe(120);
    await until(gap).toBe(before);
    await expectOpen("popover");
  });

  test("scrolling by finger leaves it open", async () => {
    render(<div style={{ height: 3000, paddingTop: 300 }}>{popover()}</div>);
    await get("#inside");
    await touch("touchStart", { x: 700, y: 600 });
    for (const y of [570, 540, 510]) await touch("touchMove", { x: 700, y });
    await until(() => scrollY).toBeGreaterThan(0);
    await touch("touchEnd");
    await pressEscape();
    await expectTrace("popover", [1, 0]);
    expect(getTrace().at(-1)?.reason).toBe("escape");
  });

  test("it follows a trigger that the layout moves", async () => {
    render(<div id="page">{popover()}</div>);
    const inside = await get("#inside");
    const { y } = await centreOf(inside);
    (await get("#page")).style.paddingTop = "100px";
    await until(async () => (await centreOf(inside)).y).toBe(y + 100);
  });

  test("a modal locks the scroll, and neither the page nor a fixed element shifts", async () => {
    render(
      <div id="page" style={{ height: 3000 }}>
        <div id="fixed" style={{ position: "fixed", right: 0, top: 0, width: 9, height: 9 }} />
        <Modal title="modal" trigger={<button id="trigger">Open</button>} />
      </div>,
    );
    const edges = () => ["page", "fixed"].map((id) => document.getElementById(id)!.getBoundingClientRect().right);
    const before = edges();
    expect(before[1]).toBeLessThan(innerWidth);
    await click(await get("#trigger"));
    await expectOpen("modal");
    expect(edges()).toEqual(before);
    await sendInput([
      { type: "move", ...blankPoint() },
      { type: "wheel", deltaY: 200 },
    ]);
    await pressEscape();
    await expectOpen();
    await sendInput([{ type: "wheel", deltaY: 50 }]);
    await until(() => scrollY).toBe(50);
  });
});
