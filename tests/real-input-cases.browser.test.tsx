import { createRef } from "react";
import {
  Combobox,
  ContextMenu,
  Dropdown,
  Menu,
  MenuItem,
  Modal,
  Popover,
  Submenu,
  Tooltip,
  type TtlHandle,
} from "ttl-workbench";
import {
  click,
  clickOutside,
  expectTrace,
  getTrace,
  hover,
  pressEscape,
  rightClick,
  sendInput,
} from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { blankPoint, centreOf, send, tap, touch, type Point } from "./support/devices";
import { expectFocus, expectOpen, get, render, until } from "./support/render";

// The protocol's cases that simulated events cannot show. The others are stories, under "Edge cases".

const options = ["Fire", "Water", "Ice"].map((label) => ({ value: label, label }));
const popover = (children = <p id="inside">Inside</p>) => (
  <Popover defaultOpen aria-label="popover" trigger={<button id="trigger">Open</button>}>
    {children}
  </Popover>
);
const far = { position: "fixed", left: 600, top: 300, width: 200, height: 200 } as const;
const pressAt = (point: Point, button?: "right") =>
  sendInput([
    { type: "move", ...point },
    { type: "down", button },
    { type: "up", button },
  ]);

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

describe("touch", () => {
  test("nothing beneath an option or a backdrop gets the tap", async () => {
    const beneath = vi.fn();
    render(
      <>
        <button
          style={{ position: "fixed", inset: "40px 0 0", width: "100%" }}
          aria-label="Beneath"
          onClick={beneath}
        />
        <Dropdown id="control" aria-label="list" options={options} />
        <Modal title="modal" trigger={<button id="trigger">Open</button>} />
      </>,
    );
    await tap(await get("#control"));
    await tap(await get("[role=option]"));
    await expectTrace("list", [0, 2, 1, -1]);
    await tap(await get("#trigger"));
    await expectOpen("modal");
    await tap(blankPoint());
    await expectOpen();
    expect(beneath).not.toHaveBeenCalled();
  });

  test("a tap that the page turns into no click still ticks", async () => {
    render(
      <>
        {popover()}
        <div id="canvas" style={far} onTouchEnd={(event) => event.preventDefault()} />
      </>,
    );
    await get("#inside");
    await tap(await get("#canvas"));
    await expectTrace("popover", [1, 0]);
  });
});

describe("frames", () => {
  test("a click in an iframe inside stays, and one in an iframe outside closes", async () => {
    render(
      <>
        {popover(
          <>
            <button id="inside">Inside</button>
            <iframe id="inner" title="Inner" />
          </>,
        )}
        <iframe id="outer" title="Outer" style={far} />
      </>,
    );
    await pressAt(await centreOf(await get("#inner")));
    await expectTrace("popover", [1, 2, 1]);
    await click(await get("#inside"));
    await pressAt(await centreOf(await get("#outer")));
    await expectTrace("popover", [1, 2, 1, 2, 1, 0]);
    await expectFocus("#outer");
  });

  test("from an iframe inside straight to an iframe outside, it closes", async () => {
    render(
      <>
        {popover(<iframe id="inner" title="Inner" />)}
        <iframe id="outer" title="Outer" style={far} />
      </>,
    );
    await pressAt(await centreOf(await get("#inner")));
    await expectFocus("#inner");
    await pressAt(await centreOf(await get("#outer")));
    await expectOpen();
  });

  test("inside a native modal dialog it is usable, and Escape closes it before the dialog", async () => {
    render(
      <dialog id="native">
        <Dropdown id="control" aria-label="list" options={options} />
      </dialog>,
    );
    const dialog = (await get("#native")) as HTMLDialogElement;
    dialog.showModal();
    await click(await get("#control"));
    await click(await get("[role=option]"));
    await click(await get("#control"));
    await pressEscape();
    await expectTrace("list", [0, 2, 1, -1, 2, 1, 0]);
    expect(dialog.open).toBe(true);
  });

  test("Escape closes a native popover inside a modal, and not the modal", async () => {
    render(
      <Modal defaultOpen title="modal">
        <button id="show" popoverTarget="native">
          Show
        </button>
        <div id="native" popover="auto">
          Native
        </div>
      </Modal>,
    );
    await click(await get("#show"));
    await pressEscape();
    await until(() => document.querySelector(":popover-open")).toBeNull();
    await expectOpen("modal");
  });
});

describe("keys", () => {
  test("Escape during IME composition ends only the composition", async () => {
    render(
      <Modal defaultOpen title="modal">
        <Combobox id="control" aria-label="list" options={options} />
      </Modal>,
    );
    await expectFocus("#control");
    await send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
    await expectOpen("modal", "list");
    await pressEscape();
    await send("Input.imeSetComposition", { text: "", selectionStart: 0, selectionEnd: 0 });
    await expectOpen("modal", "list");
    await pressEscape();
    await expectOpen("modal");
  });

  test("Escape held down over two modals closes one", async () => {
    render(
      <Modal defaultOpen title="lower">
        <Modal defaultOpen title="upper" />
      </Modal>,
    );
    await expectOpen("lower", "upper");
    const down = { type: "keydown", key: "Escape" } as const;
    await sendInput([down, down, down, { type: "keyup", key: "Escape" }]);
    await expectTrace("lower", [1, 2, 1]);
    await expectOpen("lower");
  });

  test("Enter held down on a trigger does not pick the first item", async () => {
    const onSelect = vi.fn();
    render(
      <Menu trigger={<button id="trigger">menu</button>}>
        <MenuItem onSelect={onSelect}>First</MenuItem>
      </Menu>,
    );
    (await get("#trigger")).focus();
    const down = { type: "keydown", key: "Enter" } as const;
    await sendInput([down, down, down, { type: "keyup", key: "Enter" }]);
    await expectOpen("menu");
    expect(onSelect).not.toHaveBeenCalled();
  });
});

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
