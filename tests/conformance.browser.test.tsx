import { page } from "@vitest/browser/context";
import axe from "axe-core";
import { createRef, StrictMode, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { TtlRoot, type OpenChangeDetails, type TtlHandle } from "ttl-workbench";
import { click, clickOutside, drag, expectTrace, expectTtl, press, pressEscape } from "ttl-workbench/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { blankPoint, centreOf, emulateMedia, tap, touch } from "./support/devices";
import { FAMILY } from "./support/family";
import { expectFocus, expectPageFree, get, render, spyOnConsole, until } from "./support/render";

describe.each(Object.entries(FAMILY))("%s", (name, member) => {
  const { Popup, role, openByMouse, key, takesFocus, followsPointer, standsApart } = member;
  const testInStack = standsApart ? () => {} : test;
  /** Escape is for a toast only while that has the focus. */
  const escape = async () => {
    if (standsApart) await press("F8");
    await pressEscape();
  };
  const escaped = standsApart ? -1 : 0;
  const surface = async () => (await get("#inside")).closest<HTMLElement>("[data-ttl]")!;
  const expectClosed = () => until(() => document.querySelector("#inside")).toBeNull();
  const changes = () => {
    const log: string[] = [];
    return {
      log,
      onOpenChange: (open: boolean, { reason, event }: OpenChangeDetails) =>
        void log.push(`${open} ${reason} ${event?.type}`),
    };
  };

  testInStack("by mouse: opens, survives an inside click and drags, and closes outside", async () => {
    const { log, onOpenChange } = changes();
    render(<Popup onOpenChange={onOpenChange} />);
    await openByMouse(await get("#trigger"));
    await expectTrace("popup", [0, 2, 1]);
    await click(await get("#inside"));
    await drag(await get("#inside"), "outside");
    getSelection()?.removeAllRanges();
    await drag("outside", await get("#inside"));
    await expectTrace("popup", [0, 2, 1, 2, 1, 2, 1, 2, 1]);
    await clickOutside();
    await expectClosed();
    // It may close a moment earlier, when the pointer leaves it.
    if (!followsPointer) expect(log.slice(1)).toEqual(["false outside pointerup"]);
  });

  testInStack("by keyboard: the focus moves in, and Escape hands it back", async () => {
    const { log, onOpenChange } = changes();
    render(<Popup onOpenChange={onOpenChange} />);
    (await get("#trigger")).focus();
    if (key) await press(key);
    await expectTrace("popup", [0, 2, 1]);
    expect((await surface()).contains(document.activeElement)).toBe(takesFocus);
    await pressEscape();
    await expectTrace("popup", [0, 2, 1, 0]);
    await expectClosed();
    await expectFocus("#trigger");
    expect(log.slice(1)).toEqual(["false escape keydown"]);
  });

  testInStack("by touch: opens, survives a tap inside, and closes on a tap outside", async () => {
    render(<Popup />);
    if (name === "ContextMenu") {
      await touch("touchStart", await centreOf(await get("#trigger")));
      await get("#inside");
      await touch("touchEnd");
    } else await tap(await get("#trigger"));
    await expectTrace("popup", [0, 2, 1]);
    await tap(await get("#inside"));
    // A tooltip lets a tap through, to what lies beneath it.
    const renewed = name === "Tooltip" ? [] : ([2, 1] as const);
    if (renewed.length > 0) await tap(blankPoint());
    await expectTrace("popup", [0, 2, 1, ...renewed, 0]);
    await expectClosed();
  });

  if (standsApart)
    test("it takes no focus, and outlasts clicks, taps and Escape", async () => {
      render(<Popup />);
      await openByMouse(await get("#trigger"));
      await click(await get("#inside"));
      await expectFocus("#trigger");
      await clickOutside();
      await tap(blankPoint());
      await pressEscape();
      await expectTrace("popup", [0, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1]);
    });

  test("its handle changes the true value at once, and rejects a bad step", async () => {
    const ref = createRef<TtlHandle>();
    render(<Popup ref={ref} />);
    const handle = await vi.waitUntil(() => ref.current);
    const seen = [handle.ttl];
    for (const call of [
      () => handle.makeVisible(),
      () => handle.ttlDecr(1),
      () => handle.ttlDecr(2),
      () => handle.ttlDecr(1),
      () => handle.makeVisible(),
    ]) {
      call();
      seen.push(handle.ttl);
    }
    expect(seen).toEqual([0, 2, 1, -1, -1, 2]);
    expect(() => handle.ttlDecr(3 as 2)).toThrow(RangeError);
    await expectTtl(handle, 1);
    const { dataset } = await surface();
    await until(() => `${dataset.state} ${dataset.ttl}`).toBe("open 1");
  });

  testInStack("controlled, it asks and then stays as its prop says", async () => {
    const { log, onOpenChange } = changes();
    const { rerender } = render(<Popup open onOpenChange={onOpenChange} />);
    await get("#inside");
    await pressEscape();
    await clickOutside();
    await until(() => log.filter((line) => !line.includes("parent"))).toEqual([
      "false escape keydown",
      "false outside pointerup",
    ]);
    await expectTrace("popup", [1]);
    rerender(<Popup open={false} onOpenChange={onOpenChange} />);
    await expectClosed();
  });

  test("controlled by an owner who agrees, its trace is that of an uncontrolled one", async () => {
    function Owner() {
      const [open, setOpen] = useState(false);
      return <Popup open={open} onOpenChange={setOpen} />;
    }
    render(<Owner />);
    await openByMouse(await get("#trigger"));
    await expectTrace("popup", [0, 2, 1]);
    await get("#inside");
    await escape();
    await expectTrace("popup", [0, 2, 1, escaped]);
  });

  testInStack("it can refuse Escape and outside presses", async () => {
    render(<Popup defaultOpen closeOnEscape={false} closeOnOutside={false} />);
    await get("#inside");
    await pressEscape();
    await clickOutside();
    await expectTrace("popup", [1, 2, 1, 2, 1]);
  });

  test("attributes reach its surface, and unmounting while open leaves nothing behind", async () => {
    const attributes = {
      className: "mine",
      style: { color: "rgb(1, 2, 3)" },
      "data-mine": "yes",
      "aria-description": "More",
    };
    const { rerender } = render(<Popup defaultOpen surface={attributes} />);
    const box = await surface();
    expect([box.role, box.dataset.mine, box.ariaDescription, box.style.color]).toEqual([
      role,
      "yes",
      "More",
      "rgb(1, 2, 3)",
    ]);
    expect([...box.classList]).toEqual(expect.arrayContaining(["ttl-surface", "mine"]));
    rerender(null);
    await expectPageFree();
  });

  test("right to left, at 320 px and in forced colours, it fits, has a border and passes axe", async () => {
    await page.viewport(320, 568);
    onTestFinished(() => page.viewport(1200, 900));
    await emulateMedia("forced-colors", "active");
    render(
      <div dir="rtl" style={{ padding: 8 }}>
        <Popup defaultOpen />
      </div>,
    );
    const box = await surface();
    await centreOf(box);
    const { left, right, top, bottom } = box.getBoundingClientRect();
    expect([left >= 0, right <= 320, top >= 0, bottom <= 568, box.scrollWidth <= box.clientWidth]).not.toContain(false);
    expect(getComputedStyle(box)).toMatchObject({ direction: "rtl", borderInlineStartStyle: "solid" });
    const { violations } = await axe.run(document.body, { rules: { region: { enabled: false } } });
    expect(violations.map(({ id }) => id)).toEqual([]);
  });

  test("its exit is animated but takes no gesture, and reduced motion has none", async () => {
    const ref = createRef<TtlHandle>();
    render(<Popup defaultOpen ref={ref} surface={{ style: { "--ttl-duration-exit": "600s" } }} />);
    const leaving = await surface();
    await escape();
    await until(() => leaving.dataset.state).toBe("closed");
    const { left, top } = leaving.getBoundingClientRect();
    expect([leaving.isConnected, document.elementFromPoint(left + 9, top + 9)?.closest("[data-state=closed]")]).toEqual(
      [true, null],
    );
    await openByMouse(await get("#trigger"));
    await expectTrace("popup", [1, escaped, 2, 1]);
    await until(() => leaving.isConnected).toBe(false);

    await emulateMedia("prefers-reduced-motion", "reduce");
    expect(getComputedStyle(await surface()).animationDuration).toBe("0s");
  });

  test("rendered on a server while open, it hydrates with no error and works", async () => {
    const errors = spyOnConsole("error");
    const app = (
      <StrictMode>
        <TtlRoot>
          <Popup defaultOpen />
        </TtlRoot>
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement("main"));
    container.innerHTML = renderToString(app);
    const root = hydrateRoot(container, app, { onRecoverableError: (error) => console.error(error) });
    onTestFinished(() => {
      root.unmount();
      container.remove();
    });
    await get("#inside");
    await escape();
    await expectTrace("popup", [1, escaped]);
    expect(errors()).toEqual([]);
  });

  test("outside a root, its error gives cause and remedy", () => {
    expect(() => renderToString(<Popup />)).toThrow(/is outside a <TtlRoot>, so .* Wrap your app in <TtlRoot>/);
  });
});
