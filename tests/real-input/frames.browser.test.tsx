import { Dropdown, Modal } from "ttl-workbench";
import { click, expectTrace, pressEscape } from "ttl-workbench/testing";
import { describe, expect, test } from "vitest";
import { centreOf } from "../support/devices";
import { expectFocus, expectOpen, get, render, until } from "../support/render";
import { far, options, popover, pressAt } from "./scenery";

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
