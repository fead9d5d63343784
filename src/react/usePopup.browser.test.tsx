import { createRef } from "react";
import { createPortal, flushSync } from "react-dom";
import { PopupSurface, usePopup, type TtlHandle } from "ttl-workbench";
import { click, clickOutside, press, pressEscape } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { expectFocus, expectOpen, expectPageFree, get, render, until } from "../../tests/support/render";

describe("rendered in place", () => {
  function Panel({ handle = null, children = null, ...options }) {
    const popup = usePopup({ ttlName: "panel", ...options }, handle);
    return (
      <>
        <button id="trigger" {...popup.triggerProps}>
          Open
        </button>
        <output>{popup.ttl}</output>
        {popup.open && (
          <div {...popup.surfaceProps}>
            <button id="inside">Inside</button>
            <button id="pick" onClick={(event) => popup.close("pick", event)}>
              Pick
            </button>
            {children}
          </div>
        )}
      </>
    );
  }

  test("its trigger toggles it, and says whether it is expanded", async () => {
    render(<Panel />);
    const trigger = await get("#trigger");
    await click(trigger);
    await expectOpen("panel");
    expect(trigger.ariaExpanded).toBe("true");
    await click(trigger);
    await expectOpen();
    expect(trigger.ariaExpanded).toBe("false");
  });

  test("a press in a child's portal is inside it, and one on the page is not", async () => {
    render(<Panel defaultOpen>{createPortal(<button id="far">Far</button>, document.body)}</Panel>);
    await click(await get("#far"));
    await expectOpen("panel");
    await clickOutside();
    await expectOpen();
  });

  test("closing passes on its reason and event, and hands the focus back", async () => {
    const onOpenChange = vi.fn();
    render(<Panel onOpenChange={onOpenChange} />);
    await click(await get("#trigger"));
    await click(await get("#pick"));
    await expectOpen();
    await expectFocus("#trigger");
    expect(onOpenChange).toHaveBeenLastCalledWith(false, { reason: "pick", event: expect.any(MouseEvent) });
  });

  test("its author is shown every value of the counter", () => {
    const handle = createRef<TtlHandle>();
    const { container } = render(<Panel defaultOpen handle={handle} />);
    const shown = () => container.querySelector("output").textContent;
    expect(shown()).toBe("1");
    flushSync(() => handle.current.makeVisible());
    expect(shown()).toBe("2");
    flushSync(() => handle.current.ttlDecr(1));
    expect(shown()).toBe("1");
    flushSync(() => handle.current.ttlDecr(2));
    expect(shown()).toBe("-1");
  });
});

describe("with a PopupSurface", () => {
  function Own({ kind, ...surface }) {
    const popup = usePopup({ ttlName: "own", kind });
    return (
      <div style={{ padding: 200 }}>
        <button id="trigger" {...popup.triggerProps}>
          Open
        </button>
        <PopupSurface id="surface" popup={popup} {...surface}>
          <button id="first">First</button>
          <button id="last">Last</button>
        </PopupSurface>
      </div>
    );
  }

  test("a popup lies where its placement says, and takes the focus", async () => {
    render(<Own kind="popup" placement="top-start" offset={20} />);
    const trigger = await get("#trigger");
    await click(trigger);
    await expectFocus("#first");
    const layer = (await get("#surface")).parentElement;
    const gap = () => trigger.getBoundingClientRect().top - layer.getBoundingClientRect().bottom;
    await until(() => Math.round(gap())).toBe(20);
  });

  test("a modal makes the page inert and keeps Tab inside, until Escape", async () => {
    const { container } = render(<Own kind="modal" />);
    await click(await get("#trigger"));
    await expectFocus("#first");
    expect(container.inert).toBe(true);
    await press("Tab");
    await expectFocus("#last");
    await press("Tab");
    await expectFocus("#first");

    await pressEscape();
    await expectPageFree();
    await expectFocus("#trigger");
  });

  test("a tooltip leaves the focus on its trigger", async () => {
    render(<Own kind="tooltip" />);
    await click(await get("#trigger"));
    await expectOpen("own");
    await expectFocus("#trigger");
  });
});
