import { createRef, lazy, Suspense, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Modal, Popover, PopupClose, TtlRoot, WithTooltip, type TtlHandle } from "ttl-workbench";
import { click, press, pressEscape } from "ttl-workbench/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { observersReported } from "../../tests/support/page";
import { expectFocus, expectOpen, expectPageFree, get, render, until } from "../../tests/support/render";

const button = (id: string) => <button id={id}>{id}</button>;
const SLOW_EXIT = <style>{":root { --ttl-duration-exit: 60s !important }"}</style>;

describe("a controlled popup's content is mounted when its owner's effects run", () => {
  function Owner({ open, trigger, seen }: { open: boolean; trigger: boolean; seen: (found: boolean) => void }) {
    const field = useRef<HTMLInputElement>(null);
    useLayoutEffect(() => {
      if (open) seen(!!field.current?.isConnected);
    }, [open, seen]);
    useEffect(() => {
      if (open) field.current?.focus();
    }, [open]);
    return (
      <Modal title="modal" open={open} trigger={trigger ? button("trigger") : undefined}>
        <input aria-label="First" />
        <input id="second" aria-label="Second" ref={field} />
      </Modal>
    );
  }

  test.each([
    { trigger: true, startsOpen: false },
    { trigger: false, startsOpen: false },
    { trigger: true, startsOpen: true },
    { trigger: false, startsOpen: true },
  ])("%o", async ({ trigger, startsOpen }) => {
    const seen = vi.fn();
    const { rerender, container } = render(<Owner open={startsOpen} trigger={trigger} seen={seen} />);
    rerender(<Owner open trigger={trigger} seen={seen} />);
    await expectOpen("modal");
    await expectFocus("#second");
    expect(new Set(seen.mock.calls.flat())).toEqual(new Set([true]));
    expect(container.childElementCount).toBe(Number(trigger));
  });

  test("and a child can open by its handle as it mounts", async () => {
    function Child() {
      const handle = useRef<TtlHandle>(null);
      useLayoutEffect(() => handle.current?.makeVisible(), []);
      return <Popover ref={handle} aria-label="child" trigger={button("child")} />;
    }
    const app = (open: boolean) => (
      <Modal title="modal" open={open}>
        <Child />
      </Modal>
    );
    render(app(false)).rerender(app(true));
    await expectOpen("modal", "child");
    await pressEscape();
    await expectOpen("modal");
  });
});

test("content is frozen while it fades, and fresh at the next opening", async () => {
  const app = (item?: string) => (
    <>
      {SLOW_EXIT}
      <Modal title={item} open={!!item}>
        <input aria-label="Name" defaultValue={item} />
      </Modal>
    </>
  );
  const { rerender } = render(app("Invoice 7"));
  const surface = await get(".ttl-modal");
  rerender(app());
  expect([surface.dataset.state, surface.textContent]).toEqual(["closed", "Invoice 7"]);
  rerender(app("Invoice 8"));
  expect([...document.querySelectorAll("input")].map(({ value }) => value)).toEqual(["Invoice 8"]);
});

test("nested modals that their owner closes together are not reported to a stale handler", async () => {
  function Owner() {
    const [open, setOpen] = useState({ outer: false, inner: false });
    return (
      <Modal
        title="outer"
        trigger={button("outer")}
        open={open.outer}
        onOpenChange={(outer) => setOpen({ ...open, outer })}
      >
        <Modal
          title="inner"
          trigger={button("inner")}
          open={open.inner}
          onOpenChange={(inner) => setOpen({ ...open, inner })}
        >
          <button id="discard" aria-label="Discard" onClick={() => setOpen({ outer: false, inner: false })} />
        </Modal>
      </Modal>
    );
  }
  render(<Owner />);
  for (const id of ["#outer", "#inner", "#discard"]) await click(await get(id));
  await expectPageFree();
  await expectFocus("#outer");
});

test("modals that open in one tick lie in the order of the calls, and the focus follows them down", async () => {
  const [first, second] = [createRef<TtlHandle>(), createRef<TtlHandle>()];
  render(
    <>
      <button
        id="opener"
        aria-label="Open"
        onClick={() => [second, first].forEach((each) => each.current?.makeVisible())}
      />
      <Modal ref={first} title="first">
        {button("in-first")}
      </Modal>
      <Modal ref={second} title="second">
        {button("in-second")}
      </Modal>
    </>,
  );
  await click(await get("#opener"));
  await click(await get("#in-first"));
  await pressEscape();
  await expectOpen("second");
  await expectFocus("#in-second");
  await pressEscape();
  await expectFocus("#opener");
});

test("a popover beneath a modal that closes and opens in one tick comes to the top, and is usable", async () => {
  const [popover, modal] = [createRef<TtlHandle>(), createRef<TtlHandle>()];
  render(
    <>
      <Popover ref={popover} defaultOpen aria-label="popover" trigger={button("trigger")}>
        {button("inside")}
      </Popover>
      <Modal ref={modal} title="modal" />
    </>,
  );
  modal.current?.makeVisible();
  await expectFocus(".ttl-close");
  popover.current?.ttlDecr(2);
  popover.current?.makeVisible();
  await click(await get("#inside"));
  await pressEscape();
  await expectOpen("modal");
});

test.each(["its handler", "its effect"])(
  "focus that the owner moves in %s as a modal closes stays there",
  async (when) => {
    function Owner() {
      const [closings, setClosings] = useState(0);
      const target = useRef<HTMLInputElement>(null);
      useEffect(() => {
        if (closings > 0) target.current?.focus();
      }, [closings]);
      const onClose = () => (when === "its handler" ? target.current?.focus() : setClosings(1));
      return (
        <>
          <Modal title="modal" trigger={button("trigger")} onOpenChange={(open) => open || onClose()} />
          <input id="target" aria-label="Target" ref={target} />
        </>
      );
    }
    render(<Owner />);
    await click(await get("#trigger"));
    await pressEscape();
    await expectPageFree();
    await expectFocus("#target");
  },
);

test("when the focused button is disabled, the modal itself takes the focus", async () => {
  const app = (isBusy: boolean) => (
    <Modal defaultOpen title="modal">
      <button id="send" aria-label="Send" disabled={isBusy} />
    </Modal>
  );
  const { rerender } = render(app(false));
  await expectFocus("#send");
  rerender(app(true));
  await expectFocus(".ttl-modal");
});

test("a modal in a frame leaves the focus alone once the user has gone to the page round it", async () => {
  const { rerender } = render(<Modal defaultOpen title="first" />);
  await expectFocus(".ttl-close");
  const outer = parent.document.body.appendChild(parent.document.createElement("input"));
  onTestFinished(() => outer.remove());
  outer.focus();
  rerender(<Modal defaultOpen title="first" description="Changed" />);
  await observersReported();
  expect(parent.document.activeElement).toBe(outer);
});

test("a list that is a modal's own content does not take its Escape, however it is positioned", async () => {
  render(
    <Modal defaultOpen title="modal">
      <input role="combobox" aria-label="Command" aria-expanded aria-controls="commands" />
      <div id="commands" role="listbox" aria-label="Commands" style={{ position: "absolute" }} />
    </Modal>,
  );
  await expectFocus("input");
  await pressEscape();
  await expectPageFree();
});

test("a popup follows a trigger that React replaces, and returns the focus to the new one", async () => {
  const app = (top: number) => (
    <Popover
      aria-label="popover"
      offset={0}
      trigger={<button key={top} id="trigger" aria-label="Open" style={{ marginTop: top }} />}
    />
  );
  const { rerender } = render(app(10));
  await click(await get("#trigger"));
  rerender(app(120));
  const [trigger, layer] = [await get("#trigger"), await get("[data-ttl-layer]")];
  await until(() => Math.abs(layer.getBoundingClientRect().top - trigger.getBoundingClientRect().bottom)).toBeLessThan(
    1,
  );
  await pressEscape();
  await expectFocus("#trigger");
});

test.each([
  ["a lazy node", (element: ReactNode) => lazy(async () => ({ default: element as never }))],
  ["a promise", (element: ReactNode) => Promise.resolve(element)],
  ["a fragment", (element: ReactNode) => <>{element}</>],
])("%s works as a trigger, and as the child of PopupClose and WithTooltip", async (_, wrap) => {
  const [trigger, close, tip] = ["trigger", "close", "tip"].map((id) => wrap(button(id)) as never);
  render(
    <Suspense>
      <Popover trigger={trigger}>
        <Suspense>
          <PopupClose>{close}</PopupClose>
          <WithTooltip tip="tooltip">{tip}</WithTooltip>
        </Suspense>
      </Popover>
    </Suspense>,
  );
  await click(await get("#trigger"));
  (await get("#close")).focus();
  await press("Tab");
  await expectOpen("trigger", "tooltip");
  await click(await get("#close"));
  await expectOpen();
});

test.each([
  [undefined, undefined, 2],
  [true, undefined, 0],
  [true, false, 2],
  [undefined, true, 0],
])("with isolateEvents %s on the root and %s on the popup, an ancestor hears %i events", async (onRoot, own, count) => {
  const [ancestor, onDocument] = [vi.fn(), vi.fn()];
  const handle = createRef<TtlHandle>();
  render(
    <TtlRoot isolateEvents={onRoot}>
      <div onClick={ancestor} onKeyDown={ancestor}>
        <Modal ref={handle} title="modal" isolateEvents={own}>
          {button("inside")}
        </Modal>
      </div>
    </TtlRoot>,
  );
  flushSync(() => handle.current?.makeVisible());
  document.addEventListener("click", onDocument, { once: true });
  await click(await get("#inside"));
  await pressEscape();
  await expectOpen();
  expect([ancestor.mock.calls.length, onDocument.mock.calls.length]).toEqual([count, 1]);
});
