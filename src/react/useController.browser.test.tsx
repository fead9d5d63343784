import { createRef } from "react";
import { Popover, type TtlHandle } from "ttl-workbench";
import { click, clickOutside, pressEscape } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { expectOpen, get, render } from "../../tests/support/render";

const popover = (props) => <Popover aria-label="popover" trigger={<button id="trigger">Open</button>} {...props} />;
const changesOf = (handler) => handler.mock.calls.map(([open, { reason }]) => [open, reason]);

test("a popup renders only its trigger until it opens", () => {
  const Content = vi.fn(() => null);
  const { container } = render(popover({ children: <Content /> }));
  expect([...container.children].map(({ id }) => id)).toEqual(["trigger"]);
  expect(Content).not.toHaveBeenCalled();
});

test("a controlled popup asks its owner, and stays as the owner says", async () => {
  const onOpenChange = vi.fn();
  const { rerender } = render(popover({ open: false, onOpenChange }));
  await click(await get("#trigger"));
  await expectOpen();

  rerender(popover({ open: true, onOpenChange }));
  await expectOpen("popover");
  await pressEscape();
  await clickOutside();
  await expectOpen("popover");

  rerender(popover({ open: false, onOpenChange }));
  await expectOpen();
  expect(changesOf(onOpenChange)).toEqual([
    [true, "trigger"],
    [false, "escape"],
    [false, "outside"],
  ]);
});

test("a new open prop is on the page when the render that brings it returns", () => {
  const { rerender } = render(popover({ open: false, id: "surface" }));
  const state = () => document.getElementById("surface")?.dataset.state;
  rerender(popover({ open: true, id: "surface" }));
  expect(state()).toBe("open");
  rerender(popover({ open: false, id: "surface" }));
  expect(state()).not.toBe("open");
});

test("defaultOpen is read once", async () => {
  const { rerender } = render(popover({ defaultOpen: true }));
  rerender(popover({ defaultOpen: false }));
  await expectOpen("popover");
  await pressEscape();
  rerender(popover({ defaultOpen: true }));
  await expectOpen();
});

test("the latest props decide a gesture, and the latest handler hears of it", async () => {
  const [stale, latest] = [vi.fn(), vi.fn()];
  const { rerender } = render(popover({ defaultOpen: true, closeOnEscape: false, onOpenChange: stale }));
  await pressEscape();
  await expectOpen("popover");

  rerender(popover({ onOpenChange: latest }));
  await pressEscape();
  await expectOpen();
  expect(stale).not.toHaveBeenCalled();
  expect(latest).toHaveBeenCalledExactlyOnceWith(false, { reason: "escape", event: expect.any(KeyboardEvent) });
});

test("a handle has the true ttl before React renders, lasts, and is taken back on unmounting", () => {
  const ref = createRef<TtlHandle>();
  const { rerender } = render(popover({ ref }));
  const handle = ref.current;
  handle.makeVisible();
  expect(handle.ttl).toBe(2);
  handle.ttlDecr(1);
  expect(handle.ttl).toBe(1);

  rerender(popover({ ref }));
  expect(ref.current).toBe(handle);
  rerender(null);
  expect(ref.current).toBeNull();
});
