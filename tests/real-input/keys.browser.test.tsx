import { Combobox, Menu, MenuItem, Modal } from "ttl-workbench";
import { expectTrace, pressEscape, sendInput } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { send } from "../support/devices";
import { expectFocus, expectOpen, get, render } from "../support/render";
import { options } from "./scenery";

describe("keys", () => {
  test("Escape during IME composition ends only the composition", async () => {
    render(
      <Modal defaultOpen title="modal">
        <Combobox id="control" aria-label="list" options={options} />
      </Modal>,
    );
    await expectFocus("#control");
    await send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
    await expectOpen("modal", "list");
    await pressEscape();
    await send("Input.imeSetComposition", { text: "", selectionStart: 0, selectionEnd: 0 });
    await expectOpen("modal", "list");
    await pressEscape();
    await expectOpen("modal");
  });

  test("Escape held down over two modals closes one", async () => {
    render(
      <Modal defaultOpen title="lower">
        <Modal defaultOpen title="upper" />
      </Modal>,
    );
    await expectOpen("lower", "upper");
    const down = { type: "keydown", key: "Escape" } as const;
    await sendInput([down, down, down, { type: "keyup", key: "Escape" }]);
    await expectTrace("lower", [1, 2, 1]);
    await expectOpen("lower");
  });

  test("Enter held down on a trigger does not pick the first item", async () => {
    const onSelect = vi.fn();
    render(
      <Menu trigger={<button id="trigger">menu</button>}>
        <MenuItem onSelect={onSelect}>First</MenuItem>
      </Menu>,
    );
    (await get("#trigger")).focus();
    const down = { type: "keydown", key: "Enter" } as const;
    await sendInput([down, down, down, { type: "keyup", key: "Enter" }]);
    await expectOpen("menu");
    expect(onSelect).not.toHaveBeenCalled();
  });
});
