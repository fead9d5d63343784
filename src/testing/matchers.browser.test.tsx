import { createRef, useLayoutEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Dropdown, Modal, Popover, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { page, render } from "./fixtures/render";
import { clearTrace, click, clickOutside, expectTrace, expectTtl, getTrace, pressEscape } from "./index";

const NOW = { timeout: 0 };
const help = (props) => <Popover aria-label="Help" trigger={<button>Go</button>} {...props} />;
const inRoot = (content) => <TtlRoot>{content}</TtlRoot>;

test("a popup is found by name, trigger, surface, handle or ref", async () => {
  const ref = createRef();
  render(inRoot(help({ ref })));
  await expectTrace("Help", [0]);
  await click(page.getByText("Go"));
  const surface = page.getByRole("dialog");
  for (const popup of ["Help", page.getByText("Go"), surface, ref, ref.current]) {
    await expectTtl(popup, 1);
    await expect(expectTtl(popup, 0, NOW)).rejects.toThrow("is 1, not 0");
  }
  await pressEscape();
  await expect.poll(() => surface.isConnected).toBe(false);
  await expectTrace(surface, [0, 2, 1, 0]);
});

test("a failure prints the trace, gesture by gesture", async () => {
  render(inRoot(help()));
  await click(page.getByText("Go"));
  await clickOutside();
  await expect(expectTrace("Help", [0, 2, 1], NOW)).rejects.toThrow(
    [
      'The trace of "Help" is 0 → 2 → 1 → 0, not 0 → 2 → 1.',
      "",
      "The trace:",
      "  1. press  Help  0 → 2  trigger",
      "            Help  2 → 1  tick",
      "  2. press  Help  1 → 0  outside",
    ].join("\n"),
  );
});

test("a matcher waits for a change that comes later", async () => {
  const ref = createRef();
  render(inRoot(help({ ref })));
  const matched = expectTrace("Help", [0, 2, 1]);
  requestAnimationFrame(() => ref.current.makeVisible());
  await matched;
  expect(ref.current.ttl).toBe(1);
});

test("clearTrace starts the sequence from the present value", async () => {
  render(inRoot(help()));
  await click(page.getByText("Go"));
  clearTrace();
  await expectTrace("Help", [1]);
  await pressEscape();
  await expectTrace("Help", [1, 0]);
});

test("the trace covers a popup that has unmounted, and goes on when it is mounted anew", async () => {
  render(
    inRoot(
      <Modal title="Edit" trigger={<button>Go</button>}>
        <Dropdown label="Element" options={[{ value: 1, label: "Fire" }]} />
      </Modal>,
    ),
  );
  await click(page.getByText("Go"));
  const control = page.getByRole("combobox");
  await click(control);
  await pressEscape();
  await pressEscape();
  await expect.poll(() => control.isConnected).toBe(false);
  await expectTrace("Element", [0, 2, 1, 0]);
  await expectTrace(control, [0, 2, 1, 0]);
  await expectTtl("Element", 0);
  await click(page.getByText("Go"));
  await click(page.getByRole("combobox"));
  await expectTrace("Element", [0, 2, 1, 0, 2, 1]);
});

test("the trace outlives the root", async () => {
  const { rerender } = render(inRoot(help()));
  await click(page.getByText("Go"));
  await pressEscape();
  rerender(null);
  await expectTrace("Help", [0, 2, 1, 0]);
});

test("the trace covers a popup that opens as it mounts", async () => {
  function Eager() {
    const ref = useRef(null);
    useLayoutEffect(() => ref.current.makeVisible(), []);
    return help({ ref });
  }
  render(inRoot(<Eager />));
  await expectTrace("Help", [0, 2, 1]);
});

describe("under a root that outlasts each test", () => {
  const container = document.createElement("div");
  const root = createRoot(container);
  beforeAll(() => document.body.append(container));
  afterAll(() => (root.unmount(), container.remove()));

  test.each([1, 2])("the trace starts afresh, without the last test's unmounting (%i)", async (key) => {
    flushSync(() => root.render(inRoot(<div key={key}>{help()}</div>)));
    await click(page.getByText("Go"));
    expect(getTrace().map(({ to }) => to)).toEqual([2, 1]);
  });
});

test("of two popups with one name, the one that was used is meant", async () => {
  render(inRoot([1, 2].map((key) => <div key={key}>{help()}</div>)));
  await expect(expectTtl("Help", 0, NOW)).rejects.toThrow('2 popups are named "Help"');
  await click(page.getAllByText("Go")[1]);
  await expectTtl("Help", 1);
});

test.each([
  [() => expectTtl("Hlep", 0, NOW), 'No popup is named "Hlep". There are: "Help".'],
  [() => expectTtl(document.body, 0, NOW), "<body> is neither the trigger nor the surface of a popup"],
  [() => expectTtl(createRef(), 0, NOW), "The ref is empty"],
  [() => expectTtl(null, 0), "but got null"],
  [() => expectTtl("Help", 3), "can never match"],
  [() => expectTrace("Help", []), "takes the values from the first on"],
])("a wrong question fails, rather than passing as closed (%#)", async (ask, message) => {
  render(inRoot(help()));
  await expect(ask()).rejects.toThrow(message);
});
