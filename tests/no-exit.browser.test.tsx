import { createRef, useState } from "react";
import { Menu, MenuItem, Modal, Popover, type TtlHandle } from "ttl-workbench";
import { click, pressEscape } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { expectFocus, expectOpen, expectPageFree, get, render } from "./support/render";

// A popup with no exit animation is removed by the render that closes it.

const still = <style>{"* { animation: none !important }"}</style>;

test.each([
  ["Popover", Popover],
  ["Modal", Modal],
])("a field in a %s hears its blur, and the focus goes back", async (_, Popup) => {
  const onBlur = vi.fn();
  render(
    <Popup aria-label="Name" trigger={<button id="trigger">Name</button>}>
      {still}
      <input aria-label="Name" onBlur={onBlur} />
    </Popup>,
  );
  for (const round of [1, 2]) {
    await click(await get("#trigger"));
    await expectFocus("input");
    await pressEscape();
    await expectFocus("#trigger");
    await expectPageFree();
    expect(onBlur).toHaveBeenCalledTimes(round);
  }
});

test("if its trigger goes with it, the nearest control takes the focus", async () => {
  function Row() {
    const [isThere, setThere] = useState(true);
    return (
      <div>
        {still}
        {isThere && (
          <Menu trigger={<button id="trigger">More</button>} onOpenChange={setThere}>
            <MenuItem id="remove">Remove</MenuItem>
          </Menu>
        )}
        <button id="next">Next</button>
      </div>
    );
  }
  render(<Row />);
  for (const id of ["#trigger", "#remove"]) await click(await get(id));
  await expectFocus("#next");
});

test("opened again before React has rendered, it is usable", async () => {
  const handle = createRef<TtlHandle>();
  render(
    <Popover ref={handle} defaultOpen aria-label="Name" trigger={<button>Name</button>}>
      {still}
      <input aria-label="Name" />
    </Popover>,
  );
  await expectFocus("input");
  handle.current!.ttlDecr(2);
  await Promise.resolve();
  handle.current!.makeVisible();
  await expectOpen("Name");
  await expectFocus("input");
  expect(document.querySelector("[inert], [data-state=closed]")).toBeNull();
});
