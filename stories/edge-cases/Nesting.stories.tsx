import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { useState, type ReactElement, type ReactNode } from "react";
import { Dropdown, Menu, MenuItem, Modal, Popover, Tooltip } from "ttl-workbench";
import { click, clickOutside, expectTrace, expectTtl, press, pressEscape } from "ttl-workbench/testing";
import { elements } from "../support/data";
import { button } from "../support/layout";
import { expectFocus, expectGone, expectShown, find } from "../support/queries";
import { auditSkips } from "../support/audit";

const meta: Meta = { title: "Edge cases/Nesting" };
export default meta;

export const BackdropClickWithAMenuOpen: StoryObj = {
  render: () => (
    <Modal defaultOpen title="Build">
      <Menu trigger={button("More")}>
        <MenuItem>Duplicate</MenuItem>
      </Menu>
    </Modal>
  ),
  async play({ step }) {
    await step("Only the menu closes", async () => {
      await click(await find("button", "More"));
      const menu = await find("menu");
      await clickOutside();
      await expectTrace("More", [0, 2, 1, 0]);
      await expectTrace("Build", [1, 2, 1, 2, 1]);
      await expectGone(menu);
    });
  },
};

export const BackdropClickOnTwoModals: StoryObj = {
  render: () => (
    <Modal defaultOpen title="Lower">
      <Modal title="Upper" size="small" trigger={button("Open another")} />
    </Modal>
  ),
  async play({ step }) {
    await step("Only the top one closes", async () => {
      const trigger = await find("button", "Open another");
      await click(trigger);
      await clickOutside();
      await expectTrace("Upper", [0, 2, 1, 0]);
      await expectTtl("Lower", 1);
      await expectFocus(trigger);
    });
  },
};

export const BackdropClickWithOnlyATooltipOpen: StoryObj = {
  render: () => (
    <Modal defaultOpen title="Build">
      {button("First")} <Tooltip trigger={button("Affinity")}>The chance of a critical hit</Tooltip>
    </Modal>
  ),
  async play({ step }) {
    await step("A tooltip does not shield its modal", async () => {
      await expectFocus(await find("button", "First"));
      await press("Tab");
      const tooltip = await find("tooltip");
      await clickOutside();
      await expectTrace("Build", [1, 0]);
      await expectGone(tooltip);
    });
  },
};

export const ClickInAModalThatAMenuContains: StoryObj = {
  render: () => (
    <Menu defaultOpen trigger={button("More")}>
      <Modal title="Rename" trigger={<MenuItem>Rename…</MenuItem>} />
    </Menu>
  ),
  async play({ step }) {
    await step("The menu stays, through a click inside and one on the backdrop", async () => {
      const item = await find("menuitem");
      await click(item);
      await click(await find("heading"));
      await clickOutside();
      await expectTrace("Rename", [0, 2, 1, 2, 1, 0]);
      await expectTrace("More", [1, 2, 1, 2, 1, 2, 1]);
      await expectFocus(item);
    });
  },
};

function MenuBesideModal(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Menu trigger={button("More")}>
        <MenuItem onSelect={() => setOpen(true)}>Rename…</MenuItem>
      </Menu>
      <Modal title="Rename" open={open} onOpenChange={setOpen} />
    </>
  );
}

export const MenuItemOpensAModal: StoryObj = {
  render: () => <MenuBesideModal />,
  async play({ step }) {
    const trigger = await find("button", "More");
    await step("After Escape the focus is on the menu's trigger", async () => {
      await click(trigger);
      await click(await find("menuitem"));
      await expectTrace("Rename", [0, 2, 1]);
      await pressEscape();
      await expectFocus(trigger);
    });
    await step("The page is clickable", async () => {
      await click(trigger);
      await expectShown("menu");
    });
  },
};

const chain = (closeOnEscape: boolean): ReactElement => (
  <Popover aria-label="Outer" trigger={button("Outer")}>
    <Popover aria-label="Inner" trigger={button("Inner")} closeOnEscape={closeOnEscape}>
      <Dropdown label="Element" options={elements} />
    </Popover>
  </Popover>
);

export const OutsideClickClosesTheChain: StoryObj = {
  render: () => chain(true),
  async play({ step }) {
    await step("A pick deep inside leaves its ancestors open", async () => {
      for (const name of ["Outer", "Inner"]) await click(await find("button", name));
      await click(await find("combobox"));
      await click(await find("option", "Ice"));
      await expectTrace("Outer", [0, 2, 1, 2, 1, 2, 1, 2, 1]);
    });
    await step("One outside click closes all three", async () => {
      await click(await find("combobox"));
      await clickOutside();
      for (const name of ["Element", "Inner", "Outer"]) await expectTtl(name, 0);
      await expectFocus(await find("button", "Outer"));
    });
  },
};

export const RefusedEscapeShields: StoryObj = {
  parameters: auditSkips("escape", "The inner one has closeOnEscape={false}"),
  render: () => chain(false),
  async play({ step }) {
    await step("The top popup refuses, and the one beneath stays too", async () => {
      for (const name of ["Outer", "Inner"]) await click(await find("button", name));
      await pressEscape();
      await expectTrace("Inner", [0, 2, 1, 2, 1]);
      await expectTrace("Outer", [0, 2, 1, 2, 1, 2, 1]);
      await expect(await find("dialog", "Inner")).toHaveAttribute("data-state", "open");
    });
  },
};
