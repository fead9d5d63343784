import { Component, createRef, Suspense, use, useState, type ReactNode } from "react";
import { createPortal, flushSync } from "react-dom";
import {
  Dropdown,
  inspectTtl,
  Menu,
  MenuItem,
  Modal,
  Popover,
  TtlRoot,
  TtlScope,
  usePopup,
  PopupSurface,
  type TtlHandle,
} from "ttl-workbench";
import { click, clickOutside, expectTrace, getTrace, pressEscape } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { send } from "./support/devices";
import { catchUncaught, expectFocus, expectOpen, expectPageFree, get, render, until } from "./support/render";

const options = [{ value: "fire", label: "Fire" }];
const button = (id: string) => <button id={id}>{id}</button>;

/** What the browser itself counts, after a garbage collection. */
async function liveCounts() {
  await send("HeapProfiler.collectGarbage");
  await send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners } = await send("Memory.getDOMCounters");
  return { nodes, jsEventListeners, trace: inspectTtl().trace().length } as Record<string, number>;
}

// No growth at all is allowed, so a leak shows long before the last cycle.
const CYCLES = Number(import.meta.env.VITE_CYCLES ?? 100);

test(`${CYCLES} cycles leave no listeners, nodes, locks or trace growth`, { timeout: 600_000 }, async () => {
  const modal = createRef<TtlHandle>();
  render(
    <div data-ttl-motion="reduced">
      <Modal ref={modal} title="modal" trigger={button("trigger")}>
        <Dropdown defaultOpen aria-label="list" options={options} />
      </Modal>
    </div>,
  );
  async function cycle(times: number) {
    for (let count = 0; count < times; count++) {
      flushSync(() => modal.current?.makeVisible());
      if (!document.querySelector("[role=listbox]")) throw new Error("The list did not open.");
      for (let presses = 0; presses < 2; presses++) {
        flushSync(() => document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true })));
      }
      await Promise.resolve();
    }
    await expectPageFree();
    return liveCounts();
  }
  const before = await cycle(100);
  const after = await cycle(CYCLES);
  expect(after.trace).toBe(before.trace);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
});

test("a root takes its listeners along when it unmounts", () => {
  const [added, removed] = [vi.spyOn(window, "addEventListener"), vi.spyOn(window, "removeEventListener")];
  render(<TtlRoot />, { bare: true }).rerender(null);
  expect(added.mock.calls.length).toBeGreaterThan(0);
  expect(removed.mock.calls).toEqual(expect.arrayContaining(added.mock.calls));
  vi.restoreAllMocks();
});

test("renewing a popup renders neither it nor its children", async () => {
  const renders = vi.fn(() => <p id="inside">Inside</p>);
  const Child = () => renders();
  function Custom() {
    const popup = usePopup({ defaultOpen: true, ttlName: "custom" });
    return (
      <>
        <button {...popup.triggerProps}>Open</button>
        <PopupSurface popup={popup}>
          <Child />
        </PopupSurface>
      </>
    );
  }
  render(
    <Modal defaultOpen title="modal">
      <Child />
      <Custom />
    </Modal>,
  );
  await expectOpen("modal", "custom");
  renders.mockClear();
  await click(await get(".ttl-floating #inside"));
  await expectTrace("custom", [1, 2, 1]);
  await expectTrace("modal", [1, 2, 1]);
  expect(renders).not.toHaveBeenCalled();
});

test("handlers that throw are reported, and the popups still close", async () => {
  const errors = catchUncaught();
  const fail = (message: string) => () => {
    throw new Error(message);
  };
  render(
    <Modal defaultOpen title="modal" onOpenChange={fail("owner")}>
      <Menu trigger={button("menu")}>
        <MenuItem id="item" onSelect={fail("item")} />
      </Menu>
    </Modal>,
  );
  await click(await get("#menu"));
  await click(await get("#item"));
  await expectOpen("modal");
  await pressEscape();
  await expectPageFree();
  expect(errors).toEqual(["item", "owner"]);
});

test("a child that throws while rendering leaves the page usable", async () => {
  catchUncaught();
  class Boundary extends Component<{ children: ReactNode }> {
    state = { failed: false };
    static getDerivedStateFromError = () => ({ failed: true });
    render() {
      return this.state.failed ? null : this.props.children;
    }
  }
  function Bomb() {
    const [armed, arm] = useState(false);
    if (armed) throw new Error("child");
    return <button id="bomb" aria-label="Bomb" onClick={() => arm(true)} />;
  }
  render(
    <>
      <Popover aria-label="other" trigger={button("other")} />
      <Boundary>
        <Modal defaultOpen title="modal">
          <Bomb />
        </Modal>
      </Boundary>
    </>,
  );
  await click(await get("#bomb"));
  await expectPageFree();
  await click(await get("#other"));
  await expectOpen("other");
});

test("a child that suspends does not close its popup", async () => {
  const { promise, resolve } = Promise.withResolvers<string>();
  const Lazy = () => <button id="loaded">{use(promise)}</button>;
  function Content() {
    const [wanted, want] = useState(false);
    return wanted ? <Lazy /> : <button id="load" aria-label="Load" onClick={() => want(true)} />;
  }
  render(
    <Suspense fallback={<p id="fallback" />}>
      <Modal title="modal" trigger={button("trigger")}>
        <Content />
      </Modal>
    </Suspense>,
  );
  await click(await get("#trigger"));
  await click(await get("#load"));
  await get("#fallback");
  resolve("Loaded");
  await get("#loaded");
  await expectOpen("modal");
  await pressEscape();
  await expectPageFree();
  await expectFocus("#trigger");
});

test("with two roots on a page, Escape closes only the top popup and the modals share one lock", async () => {
  const second = createRef<TtlHandle>();
  render(<Modal ref={second} title="second" />);
  render(<Modal title="first" trigger={button("trigger")} />);
  await click(await get("#trigger"));
  second.current?.makeVisible();
  await expectOpen("first", "second");
  await pressEscape();
  await expectOpen("first");
  expect(getComputedStyle(document.body).overflowY).toBe("hidden");
  await clickOutside();
  await expectPageFree();
  await expectFocus("#trigger");
});

test("a root inside a root joins its tree, and reports only its own popups", async () => {
  const onTransition = vi.fn();
  render(
    <Popover defaultOpen aria-label="outer" trigger={button("outer")}>
      <TtlRoot onTransition={onTransition}>
        <Popover aria-label="inner" trigger={button("inner")} />
      </TtlRoot>
    </Popover>,
  );
  await click(await get("#inner"));
  await pressEscape();
  await expectOpen("outer");
  expect(onTransition.mock.calls.flat()).toEqual(getTrace().filter(({ name }) => name === "inner"));
  expect(onTransition).toHaveBeenCalledTimes(3);
});

test("a scope's handle reaches the popups inside it and no others", async () => {
  const scope = createRef<TtlHandle>();
  render(
    <>
      <Popover defaultOpen aria-label="outside" trigger={button("a")} />
      <TtlScope ref={scope}>
        <Popover defaultOpen aria-label="inside" trigger={button("b")} />
      </TtlScope>
    </>,
  );
  await expectOpen("outside", "inside");
  expect(scope.current?.ttl).toBe(1);
  scope.current?.ttlDecr(1);
  expect(scope.current?.ttl).toBe(0);
  await expectOpen("outside");
});

test("a modal that unmounts while open hands the focus back to what opened it", async () => {
  function Owner() {
    const [shown, show] = useState(false);
    return (
      <>
        <button id="opener" aria-label="Open" onClick={() => show(true)} />
        {shown && <Modal open title="modal" onOpenChange={show} />}
      </>
    );
  }
  render(<Owner />);
  await click(await get("#opener"));
  await until(() => document.activeElement?.closest("[role=dialog]")).toBeTruthy();
  await pressEscape();
  await expectPageFree();
  await expectFocus("#opener");
});

test("a trigger keeps its own ref and handler, and can veto the opening", async () => {
  const ref = createRef<HTMLButtonElement>();
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault());
  const { rerender } = render(
    <Popover aria-label="popover" trigger={<button ref={ref} aria-label="Open" onClick={onClick} />} />,
  );
  await click(ref.current!);
  await click(ref.current!);
  await expectTrace("popover", [0, 2, 1]);
  expect(onClick).toHaveBeenCalledTimes(2);
  rerender(null);
  expect(ref.current).toBeNull();
});

test("a plain button as a trigger does not submit its form", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <Popover aria-label="popover" trigger={button("trigger")} />
    </form>,
  );
  await click(await get("#trigger"));
  await expectOpen("popover");
  expect(onSubmit).not.toHaveBeenCalled();
});

test("a page that loads after its modal has opened is behind it", async () => {
  const app = (page: ReactNode) => (
    <>
      {page}
      <Modal defaultOpen title="modal" />
    </>
  );
  const { rerender } = render(app(null));
  await expectOpen("modal");
  rerender(app(button("late")));
  expect((await get("#late")).closest("[inert]")).not.toBeNull();
});

test("a list opened from another library's portal in a modal lies above that portal", async () => {
  function Picker() {
    const [shown, show] = useState(false);
    const box = (
      <div style={{ position: "fixed", left: 0, top: 0, width: 300, height: 300 }}>
        <Dropdown id="control" aria-label="list" options={options} />
      </div>
    );
    return shown ? createPortal(box, document.body) : <button id="show" aria-label="Show" onClick={() => show(true)} />;
  }
  render(
    <Modal defaultOpen title="modal">
      <Picker />
    </Modal>,
  );
  for (const selector of ["#show", "#control", "[role=option]"]) await click(await get(selector));
  await expectTrace("list", [0, 2, 1, -1]);
  await expectOpen("modal");
});
