import type { Meta, StoryObj } from "@storybook/react";
import { Dropdown, Menu, MenuItem, Modal, Popover } from "ttl-workbench";
import { dismissalContract } from "ttl-workbench/testing";
import { HandMadePopup } from "../../src/testing/fixtures/HandMadePopup";

/** Open the Interactions panel to see a named step for each rule. */
const meta = { title: "Testing/Dismissal contract" } satisfies Meta;
export default meta;

const ELEMENTS = ["Fire", "Water", "Thunder"].map((label) => ({ value: label, label }));

/** The contract judges by what is on screen, so it also takes this popup, which uses none of the library. */
export const AnyPopup: StoryObj = {
  render: () => <HandMadePopup name="Notes" />,
  play: dismissalContract({
    trigger: { role: "button", name: "Open Notes" },
    popup: { role: "dialog", name: "Notes" },
    kind: "popover",
  }),
};

/** `child` adds the steps about nesting. A modal outlives the press that closes its dropdown. */
export const DropdownInModal: StoryObj = {
  render: () => (
    <Modal title="Edit weapon" trigger={<button className="ttl-button">Edit</button>}>
      <Dropdown label="Element" options={ELEMENTS} />
    </Modal>
  ),
  play: dismissalContract({
    trigger: { role: "button", name: "Edit" },
    popup: { role: "dialog" },
    kind: "modal",
    child: { trigger: { role: "combobox" }, popup: { role: "listbox" }, kind: "dropdown" },
  }),
};

/** A chain of popups that are not modal closes as one. */
export const MenuInPopover: StoryObj = {
  render: () => (
    <Popover aria-label="Loadout" trigger={<button className="ttl-button">Loadout</button>}>
      <Menu trigger={<button className="ttl-button">More</button>}>
        <MenuItem>Rename</MenuItem>
        <MenuItem>Remove</MenuItem>
      </Menu>
    </Popover>
  ),
  play: dismissalContract({
    trigger: (page) => page.getByRole("button", { name: "Loadout" }),
    popup: (page) => page.getByRole("dialog"),
    kind: "popover",
    child: { trigger: "More", popup: "[role=menu]", kind: "menu" },
  }),
};
