import { Dropdown, Modal } from "ttl-workbench";
import { expectTrace } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { blankPoint, tap } from "../support/devices";
import { expectOpen, get, render } from "../support/render";
import { far, options, popover } from "./scenery";

describe("touch", () => {
  test("nothing beneath an option or a backdrop gets the tap", async () => {
    const beneath = vi.fn();
    render(
      <>
        <button
          style={{ position: "fixed", inset: "40px 0 0", width: "100%" }}
          aria-label="Beneath"
          onClick={beneath}
        />
        <Dropdown id="control" aria-label="list" options={options} />
        <Modal title="modal" trigger={<button id="trigger">Open</button>} />
      </>,
    );
    await tap(await get("#control"));
    await tap(await get("[role=option]"));
    await expectTrace("list", [0, 2, 1, -1]);
    await tap(await get("#trigger"));
    await expectOpen("modal");
    await tap(blankPoint());
    await expectOpen();
    expect(beneath).not.toHaveBeenCalled();
  });

  test("a tap that the page turns into no click still ticks", async () => {
    render(
      <>
        {popover()}
        <div id="canvas" style={far} onTouchEnd={(event) => event.preventDefault()} />
      </>,
    );
    await get("#inside");
    await tap(await get("#canvas"));
    await expectTrace("popover", [1, 0]);
  });
});
