import { createRef } from "react";
import { ContextMenu, Menu, MenuItem, Modal, Popover, Submenu, Tooltip, type TtlHandle } from "ttl-workbench";
import { clickOutside, expectTrace, hover, rightClick, sendInput } from "ttl-workbench/testing";
import { describe, test, vi } from "vitest";
import { blankPoint, centreOf, send } from "../support/devices";
import { expectFocus, expectOpen, get, render, until } from "../support/render";
import { far, popover, pressAt } from "./scenery";

describe("the mouse", () => {
  test("a context menu that opens on the press survives the release, moves on the next, and closes on a left click", async () => {
    render(
      <ContextMenu aria-label="menu" trigger={<div id="region" style={{ height: 600 }} />}>
        <MenuItem id="item">Item</MenuItem>
      </ContextMenu>,
    );
    await sendInput([
      { type: "move", x: 100, y: 100 },
      { type: "down", button: "right" },
    ]);
    await expectTrace("menu", [0, 2]);
    await sendInput([{ type: "up", button: "right" }]);
    await expectTrace("menu", [0, 2, 1]);
    await pressAt({ x: 500, y: 400 }, "right");
    await until(async () => (await get("[role=menu]")).getBoundingClientRect().left).toBe(500);
    await expectFocus("#item");
    await pressAt({ x: 50, y: 50 });
    await expectTrace("menu", [0, 2, 1, 2, 1, 0]);
  });

  test("a right click outside and a click on a disabled button each close it", async () => {
    const handle = createRef<TtlHandle>();
    render(
      <>
        <Popover ref={handle} defaultOpen aria-label="popover" trigger={<button>Open</button>} />
        <button id="disabled" disabled style={far}>
          Disabled
        </button>
      </>,
    );
    await pressAt(await centreOf(await get("#disabled")));
    await expectTrace("popover", [1, 0]);
    handle.current?.makeVisible();
    await rightClick(await get("#disabled"));
    await expectTrace("popover", [1, 0, 2, 1, 0]);
  });

  test("a press whose release the browser swallows still ticks", async () => {
    render(popover());
    await get("#inside");
    await sendInput([{ type: "move", ...blankPoint() }, { type: "down" }]);
    await send("Input.dispatchMouseEvent", { type: "mouseMoved", x: 400, y: 400, button: "none", buttons: 0 });
    await expectTrace("popover", [1, 0]);
  });

  test("a press that a slider outside has captured is judged by where the pointer is", async () => {
    render(
      <>
        {popover()}
        <div
          id="slider"
          style={far}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        />
      </>,
    );
    const [from, to] = [await centreOf(await get("#slider")), await centreOf(await get("#inside"))];
    await sendInput([{ type: "move", ...from }, { type: "down" }, { type: "move", ...to, steps: 3 }, { type: "up" }]);
    await expectTrace("popover", [1, 2, 1]);
  });

  test("a press that began before a modal opened does not close it", async () => {
    const handle = createRef<TtlHandle>();
    render(<Modal ref={handle} title="modal" />);
    await sendInput([{ type: "move", ...blankPoint() }, { type: "down" }]);
    handle.current?.makeVisible();
    await get("[role=dialog]");
    await sendInput([{ type: "up" }]);
    await expectTrace("modal", [0, 2, 1]);
    await clickOutside();
    await expectOpen();
  });

  test("a submenu stays while the pointer crosses other items towards it, and closes when it goes elsewhere", async () => {
    render(
      <Menu defaultOpen trigger={<button>menu</button>}>
        <Submenu trigger={<MenuItem id="opener">submenu</MenuItem>}>
          {["one", "two", "three", "four"].map((id) => (
            <MenuItem key={id} id={id}>
              {id}
            </MenuItem>
          ))}
        </Submenu>
        <MenuItem>Crossed</MenuItem>
        <MenuItem id="last">Last</MenuItem>
      </Menu>,
    );
    await hover(await get("#opener"));
    const target = await centreOf(await get("#four"));
    // A busy machine must not make the pointer seem to rest on the way.
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    await sendInput([{ type: "move", ...target, steps: 12 }]).finally(() => vi.useRealTimers());
    await expectFocus("#four");
    await expectTrace("submenu", [0, 2, 1]);
    await hover(await get("#opener"));
    await hover(await get("#last"));
    await expectOpen("menu");
  });

  test("the pointer can move on to a tooltip", async () => {
    render(
      <Tooltip delay={0} id="tip" trigger={<button id="trigger">Help</button>}>
        tip
      </Tooltip>,
    );
    await hover(await get("#trigger"));
    const target = await centreOf(await get("#tip"));
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    await sendInput([{ type: "move", ...target, steps: 8 }]);
    vi.runAllTimers();
    vi.useRealTimers();
    await expectTrace("tip", [0, 2, 1]);
  });
});
