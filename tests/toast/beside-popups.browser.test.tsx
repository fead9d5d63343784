import { page, userEvent } from "@vitest/browser/context";
import { useState } from "react";
import { createPortal } from "react-dom";
import styles from "../../src/styles/index.css?inline";
import { Drawer, Dropdown, Menu, MenuItem, Modal, Popover, toast, Toast } from "ttl-workbench";
import { click, clickOutside, hover, press, pressEscape } from "ttl-workbench/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { centreOf } from "../support/devices";
import { metals } from "../support/fields";
import { expectFocus, expectOpen, get, render, stopClock, until } from "../support/render";
import { expectTitles, isReachable, overlaps, renderToaster, stay } from "./toaster";

test("over a modal, keys reach it and come back, and Escape closes only what has the focus", async () => {
  const undo = vi.fn();
  renderToaster(
    <Modal defaultOpen title="Edit">
      <input id="name" aria-label="Name" />
    </Modal>,
  );
  await expectFocus("#name");
  toast("Older", { ...stay, action: { label: "Undo", onClick: undo } });
  toast("Newer", { ...stay, closeLabel: null });
  await expectTitles("Older", "Newer");
  const visited: unknown[] = [];
  for (const key of ["F8", "Tab", "Tab", "Tab", "Tab"]) {
    await press(key);
    visited.push(document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
  }
  expect(visited).toEqual(["Newer", "OlderUndo", "Undo", "Dismiss", "Name"]);
  await press("F8");
  await pressEscape();
  await expectOpen("Edit", "Older");
  await expectFocus("#name");
  for (const key of ["F8", "Tab", "Enter"]) await press(key);
  await expectOpen("Edit");
  await expectFocus("#name");
  expect(undo).toHaveBeenCalledOnce();
});

test("it takes no Escape or press from another popup, and a press on it closes none", async () => {
  renderToaster(
    <Modal defaultOpen title="Edit">
      <Dropdown label="Metal" options={metals} />
    </Modal>,
  );
  await click(await get("[role=combobox]"));
  toast("First", stay);
  toast("Second", stay);
  await expectTitles("First", "Second");
  await click(await get(".ttl-toast .ttl-close"));
  await expectOpen("Edit", "Metal", "First");
  await pressEscape();
  await expectOpen("Edit", "First");
  await clickOutside();
  await expectOpen("First");
});

test("a double click on its close button does not reach the backdrop beneath", async () => {
  renderToaster(<Modal defaultOpen title="Edit" />);
  toast("Saved", stay);
  const button = await get(".ttl-toast .ttl-close");
  await centreOf(button);
  await userEvent.dblClick(button);
  await expectOpen("Edit");
});

test("it steps aside for a menu that lies where it does or, with no room, gives way", async () => {
  renderToaster(
    <Menu
      trigger={
        <button id="more" style={{ position: "fixed", right: 40, bottom: 80 }}>
          More
        </button>
      }
    >
      <MenuItem id="item">Archive</MenuItem>
    </Menu>,
  );
  toast("Saved", stay);
  const box = await get(".ttl-toast");
  await click(await get("#more"));
  const item = await get("#item");
  await until(() => [overlaps(item, box), isReachable(item), isReachable(box)]).toEqual([false, true, true]);
  await page.viewport(360, 640);
  onTestFinished(() => page.viewport(1200, 900));
  await until(() => [
    overlaps(item, box),
    isReachable(item),
    getComputedStyle(box.closest("section")!).opacity,
  ]).toEqual([true, true, "0"]);
  await pressEscape();
  await until(() => isReachable(box)).toBe(true);
});

const tall = { title: "Edit", footer: <button id="save">Save</button>, children: <div style={{ height: 2000 }} /> };
test.each([
  ["a tall modal on a phone", 360, "bottom-end", <Modal key="" defaultOpen {...tall} />],
  ["a tall modal on a phone, from the top", 360, "top", <Modal key="" defaultOpen {...tall} />],
  ["a sheet on a phone", 360, "bottom", <Drawer key="" defaultOpen side="bottom" {...tall} />],
  ["a drawer on a desktop, which keeps its height", 1200, "bottom-end", <Drawer key="" defaultOpen {...tall} />],
] as const)("it covers no part of %s", async (_, width, position, dialog) => {
  await page.viewport(width, 640);
  onTestFinished(() => page.viewport(1200, 900));
  renderToaster(dialog, { position });
  const surface = await get("[role=dialog]");
  const height = surface.offsetHeight;
  for (const title of ["One", "Two"]) toast(title, { ...stay, description: "It has a second line." });
  await expectTitles("One", "Two");
  const boxes = [...document.querySelectorAll(".ttl-toast")];
  await Promise.all([surface, ...boxes].map(centreOf));
  await until(() => boxes.map((box) => isReachable(box) && !overlaps(box, surface))).toEqual([true, true]);
  expect([isReachable(await get("#save")), surface.offsetHeight < height]).toEqual([true, width === 360]);
  toast.dismiss();
  await until(() => surface.offsetHeight).toBe(height);
});

test("a modal that its action opens hands the focus back to where the user was", async () => {
  function App() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button>Before</button>
        <input id="name" aria-label="Name" autoFocus />
        <Toast defaultOpen title="Saved" action={{ label: "View", onClick: () => setOpen(true) }} />
        <Modal title="Details" open={open} onOpenChange={setOpen} />
      </>
    );
  }
  render(<App />);
  await expectTitles("Saved");
  for (const key of ["F8", "Tab", "Enter"]) await press(key);
  await expectOpen("Details");
  await pressEscape();
  await expectFocus("#name");
});

test("it takes its container, isolates its events when asked, and a popup can open from it", async () => {
  const heard = vi.fn();
  const container = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => container.remove());
  render(
    <div onClick={heard}>
      <Toast defaultOpen isolateEvents container={container} title="Saved" {...stay}>
        <Popover aria-label="Why" trigger={<button id="why">Why</button>}>
          Because
        </Popover>
      </Toast>
    </div>,
  );
  await click(await get("#why"));
  expect(container.contains(await get(".ttl-toast"))).toBe(true);
  await expectOpen("Saved", "Why");
  await until(() => isReachable(document.querySelector(".ttl-popover")!)).toBe(true);
  await pressEscape();
  await expectOpen("Saved");
  expect(heard).not.toHaveBeenCalled();
});

test("in a shadow root it stays there, waits under the pointer, and hands the focus back", async () => {
  const host = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: "open" });
  const advance = stopClock();
  const ui = (
    <>
      <style>{styles}</style>
      <button id="one">One</button>
      <button id="two">Two</button>
      <Toast defaultOpen title="Saved" />
    </>
  );
  render(createPortal(ui, root));
  await advance(0);
  await click(root.getElementById("one")!);
  for (const key of ["Tab", "F8", "F8"]) await press(key);
  await hover(root.querySelector(".ttl-toast")!);
  await advance(60_000);
  expect([root.activeElement!.id, root.querySelector<HTMLElement>(".ttl-toast")!.dataset.state]).toEqual([
    "two",
    "open",
  ]);
});
