import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { useState, type ComponentProps, type ReactNode } from "react";
import { Menu, MenuCheckboxItem, MenuItem, MenuRadioGroup, MenuRadioItem, MenuSeparator, Submenu } from "ttl-workbench";
import { click, dismissalContract, expectTrace, press } from "ttl-workbench/testing";
import { lifecycle } from "../support/lifecycle";
import { eventually, expectFocus, find, findText } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

const duplicate = fn().mockName("duplicate");

type Args = ComponentProps<typeof Menu> & { itemText?: string; itemHint?: string };

/** A closed menu unmounts its items, so their choices are kept here. */
function BuildMenu({ itemText = "Duplicate", itemHint = "Ctrl+D", ...props }: Args): ReactNode {
  const [showsBuffs, setShowsBuffs] = useState(true);
  const [order, setOrder] = useState("level");
  return (
    <Menu {...props}>
      <MenuItem hint={itemHint} onSelect={() => void duplicate()}>
        {itemText}
      </MenuItem>
      <MenuItem disabled>Restore</MenuItem>
      <Submenu label="Share">
        <MenuItem>Copy link</MenuItem>
        <MenuItem>Save as image</MenuItem>
      </Submenu>
      <MenuSeparator />
      <MenuCheckboxItem checked={showsBuffs} onCheckedChange={setShowsBuffs}>
        Show buffs
      </MenuCheckboxItem>
      <MenuRadioGroup label="Sort skills" value={order} onValueChange={setOrder}>
        <MenuRadioItem value="level">By level</MenuRadioItem>
        <MenuRadioItem value="name">By name</MenuRadioItem>
      </MenuRadioGroup>
      <MenuSeparator />
      <MenuItem danger>Delete</MenuItem>
    </Menu>
  );
}

const meta: Meta<Args> = {
  title: "Popups/Menu",
  component: Menu,
  render: (args) => <BuildMenu {...args} />,
  args: {
    trigger: <button className="ttl-button">Build</button>,
    onOpenChange: fn(),
  },
  parameters: {
    layout: "padded",
  },
};
export default meta;
type Story = StoryObj<Args>;

const plays = lifecycle({
  name: "Build",
  role: "menu",
  trigger: () => find("button", "Build"),
  inside: () => findText("Sort skills"),
  close: {
    step: "Pick an item",
    reason: "pick",
    run: async () => {
      await click(await find("menuitem", "Duplicate"));
      await expect(duplicate).toHaveBeenCalledOnce();
    },
  },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { itemText: "Duplicate", itemHint: "Ctrl+D", placement: "bottom-start", offset: 6, ...OPEN_AT_REST },
  argTypes: {
    itemText: { description: "The text of the first item." },
    itemHint: { description: "The `hint` of the first item." },
  },
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Pick: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <BuildMenu {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const Keyboard: Story = {
  async play({ step }) {
    const keys: [key: string, role: string, name: string][] = [
      ["ArrowUp", "menuitem", "Delete"],
      ["ArrowDown", "menuitem", "Duplicate"],
      ["ArrowDown", "menuitem", "Share"],
      ["End", "menuitem", "Delete"],
      ["Home", "menuitem", "Duplicate"],
      ["b", "menuitemradio", "By level"],
      ["b", "menuitemradio", "By name"],
    ];
    await press("Tab");
    for (const [key, role, name] of keys) {
      await step(`${key} goes to ${name}`, async () => {
        await press(key);
        await expectFocus(await find(role, name));
      });
    }
    await step("Enter picks it: 1 → -1", async () => {
      await press("Enter");
      await expectTrace("Build", [0, 2, 1, -1]);
      await expectFocus(await find("button", "Build"));
    });
  },
};

export const CheckItem: Story = {
  async play(context) {
    await plays.opens(context);
    await context.step("Unticking an item leaves the menu open", async () => {
      const item = await find("menuitemcheckbox");
      await expect(item).toBeChecked();
      await click(item);
      await eventually(() => expect(item).not.toBeChecked());
      await expectTrace("Build", [0, 2, 1, 2, 1]);
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({ kind: "menu", trigger: { role: "button", name: "Build" }, popup: { role: "menu" } }),
};
