import { page, userEvent } from "@vitest/browser/context";
import { useState } from "react";
import { createPortal } from "react-dom";
import styles from "../src/styles/index.css?inline";
import {
  Drawer,
  Dropdown,
  Menu,
  MenuItem,
  Modal,
  Popover,
  toast,
  Toast,
  Toaster,
  type ToasterProps,
} from "ttl-workbench";
import { click, clickOutside, hover, press, pressEscape, unhover } from "ttl-workbench/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { centreOf, swipe } from "./support/devices";
import { metals } from "./support/fields";
import { expectFocus, expectOpen, get, render, spyOnConsole, stopClock, until } from "./support/render";

const titles = () =>
  [...document.querySelectorAll(".ttl-toast[data-state=open] .ttl-toast-title")].map((each) => each.textContent);
const expectTitles = (...expected: string[]) => until(titles).toEqual(expected);
const stay = { duration: Infinity };

function renderToaster(ui?: React.ReactNode, props: ToasterProps = {}) {
  return render(
    <>
      {ui}
      <Toaster {...props} />
    </>,
  );
}

/** Whether a press in the middle of the element reaches it. */
function isReachable(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

function overlaps(one: Element, other: Element) {
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

describe("the queue", () => {
  test("shows up to its limit in a live region that was there before, and the rest in turn", async () => {
    renderToaster(null, { limit: 2 });
    const region = await get("[aria-live=polite]");
    const [first, , third] = ["One", "Two", "Three", "Four"].map((title) => toast(title, stay));
    await expectTitles("One", "Two");
    expect(region.textContent).toBe("OneTwo");
    toast.dismiss(third);
    toast.dismiss(first);
    await expectTitles("Two", "Four");
    toast.dismiss();
    await until(() => region.childElementCount).toBe(0);
  });

  test("an id changes a toast in place, and shows it anew once it has closed", async () => {
    renderToaster();
    toast.loading("Saving", { id: 0 });
    const box = await get(".ttl-toast");
    toast.error(new Error("Disk <b>full</b>") as never, { id: 0, ...stay });
    await expectTitles("Disk <b>full</b>");
    expect([await get(".ttl-toast"), box.role]).toEqual([box, "alert"]);
    toast.dismiss(0);
    toast("Again", { id: 0, ...stay });
    await until(() => box.isConnected).toBe(false);
    await expectTitles("Again");
  });

  test("a promise's toast goes from loading to its result, and the promise is handed back", async () => {
    renderToaster();
    const [saving, failing] = [Promise.withResolvers<number>(), Promise.withResolvers<number>()];
    const saved = toast.promise(saving.promise, {
      loading: "Saving",
      success: (count) => ({ title: `Saved ${count}`, ...stay }),
    });
    const failed = toast.promise(failing.promise, { loading: "Sending" });
    await expectTitles("Saving", "Sending");
    saving.resolve(3);
    failing.reject(new Error("Offline"));
    await expectTitles("Saved 3", "Offline");
    expect([...document.querySelectorAll<HTMLElement>(".ttl-toast")].map(({ dataset }) => dataset.variant)).toEqual([
      "success",
      "error",
    ]);
    expect(await saved).toBe(3);
    await expect(failed).rejects.toThrow("Offline");
  });

  test("with no Toaster it warns, and waits for one", async () => {
    const warnings = spyOnConsole("warn");
    toast("Early", stay);
    await until(warnings).toEqual([expect.stringContaining("Render one <Toaster />")]);
    renderToaster(<Toaster />);
    await expectTitles("Early");
  });
});

test("its time runs out, but not under the pointer, with the focus, or in a hidden tab", async () => {
  const reasons: string[] = [];
  renderToaster(<button id="start">Start</button>);
  await click(await get("#start"));
  const advance = stopClock();
  const after = (ms: number) => advance(ms).then(titles);
  toast("Saved", { onOpenChange: (_, { reason }) => reasons.push(reason) });
  await after(0);
  await after(0);
  expect(await after(3000)).toEqual(["Saved"]);
  const box = document.querySelector(".ttl-toast")!;
  await hover(box);
  expect(await after(60_000)).toEqual(["Saved"]);
  await press("F8");
  await unhover(box);
  expect(await after(60_000)).toEqual(["Saved"]);
  const hidden = vi.spyOn(document, "hidden", "get").mockReturnValue(true);
  await press("F8");
  expect(await after(60_000)).toEqual(["Saved"]);
  hidden.mockRestore();
  document.dispatchEvent(new Event("visibilitychange"));
  expect(await after(1999)).toEqual(["Saved"]);
  expect([await after(1), reasons]).toEqual([[], ["timeout"]]);
});

test("a swipe dismisses it, and a short or inward one does not", async () => {
  const onClick = vi.fn();
  const reasons: string[] = [];
  renderToaster();
  toast("Saved", {
    ...stay,
    action: { label: "Undo", onClick },
    onOpenChange: (_, { reason }) => reasons.push(reason),
  });
  const box = await get(".ttl-toast");
  await swipe(box, { y: -120 });
  await swipe(box, { x: 20 });
  await until(() => box.style.translate).toBe("");
  await swipe(await get(".ttl-toast .ttl-button"), { x: -200 });
  await expectTitles();
  expect([reasons, onClick.mock.calls]).toEqual([["swipe"], []]);
});

describe("beside other popups", () => {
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

describe("its content", () => {
  test("an error of any shape is shown by its message", async () => {
    renderToaster(null, { limit: 9 });
    const error = { message: "Not allowed", code: 403 } as never;
    toast.error(error, { description: error });
    toast.error({ title: "Not found", status: 404 } as never);
    toast.error([new Error("One"), ", two"] as never);
    toast.error({ code: 1 } as never);
    await toast.promise(Promise.reject(error), { loading: "…", error: (reason) => reason as never }).catch(() => {});
    await expectTitles("Not allowed", "Not found", "One, two", "Something went wrong.", "Not allowed");
  });

  test("what an action puts in its place is shown", async () => {
    renderToaster();
    const onClick = () => toast.error("Too late", { id: "it", ...stay });
    toast("Archived", { id: "it", action: { label: "Undo", onClick } });
    await click(await get(".ttl-toast .ttl-button"));
    await expectTitles("Too late");
    await click(await get(".ttl-toast .ttl-close"));
    await expectTitles();
  });

  test("a thousand instant promises mount only a few toasts", async () => {
    renderToaster();
    const seen = new Set<Element>();
    for (let at = 0; at < 1000; at++) {
      await toast.promise(Promise.resolve(), { loading: `Saving ${at}` });
      const now = document.querySelectorAll(".ttl-toast");
      expect(now.length).toBeLessThan(10);
      now.forEach((each) => seen.add(each));
    }
    toast("Done");
    await expectTitles("Done");
    expect(seen.size).toBeLessThan(30);
  });

  test("tall toasts share the screen, and the keyboard can scroll them", async () => {
    renderToaster();
    for (const title of ["One", "Two", "Three"])
      toast(title, { description: <div style={{ height: 2000 }} />, ...stay });
    await expectTitles("One", "Two", "Three");
    await until(() => [...document.querySelectorAll(".ttl-toast-title")].every(isReachable)).toBe(true);
    for (const key of ["F8", "Tab", "End"]) await press(key);
    await until(async () => (await get(".ttl-toast-text")).scrollTop).toBeGreaterThan(1000);
  });

  test("its words can be selected, and a click on them leaves the focus where it was", async () => {
    renderToaster(<input aria-label="Name" />);
    toast(<span id="code">7f3a91</span>, stay);
    (await get("input")).focus();
    await click(await get("#code"));
    await expectFocus("input");
    await userEvent.dblClick(await get("#code"));
    expect(getSelection()!.toString()).toBe("7f3a91");
    await expectTitles("7f3a91");
  });
});
