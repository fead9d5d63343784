import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { ContextMenu, MenuItem, MenuSeparator } from "ttl-workbench";
import { click, dismissalContract, expectTrace, press, pressEscape, rightClick } from "ttl-workbench/testing";
import { lifecycle } from "../support/lifecycle";
import { expectFocus, find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

const region = {
  display: "grid",
  placeItems: "center",
  width: "min(20rem, 80vw)",
  height: "7rem",
  border: "1px dashed var(--ttl-color-control-border)",
  borderRadius: "var(--ttl-radius)",
};

const meta: Meta<typeof ContextMenu> = {
  title: "Popups/ContextMenu",
  component: ContextMenu,
  args: {
    "aria-label": "Slot actions",
    trigger: (
      <div role="group" aria-label="Head slot" style={region}>
        Right-click or long-press here
      </div>
    ),
    children: (
      <>
        <MenuItem>Change armour</MenuItem>
        <MenuItem disabled>Paste decorations</MenuItem>
        <MenuSeparator />
        <MenuItem danger>Unequip</MenuItem>
      </>
    ),
    onOpenChange: fn(),
  },
  parameters: { layout: "padded" },
};
export default meta;
type Story = StoryObj<typeof ContextMenu>;

const plays = lifecycle({
  name: "Slot actions",
  role: "menu",
  trigger: () => find("group", "Head slot"),
  open: rightClick,
  inside: () => find("menuitem", "Paste decorations"),
  close: { step: "Pick an item", reason: "pick", run: async () => click(await find("menuitem", "Unequip")) },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { ...OPEN_AT_REST },
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Pick: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <ContextMenu {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const MenuKey: Story = {
  async play({ step }) {
    await step("Shift+F10 opens it: 0 → 2 → 1", async () => {
      await press("Tab");
      await press("Shift+F10");
      await expectTrace("Slot actions", [0, 2, 1]);
      await expectFocus(await find("menuitem", "Change armour"));
    });
    await step("Escape hands the focus back", async () => {
      await pressEscape();
      await expectFocus(await find("group", "Head slot"));
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({
    kind: "context-menu",
    trigger: { role: "group", name: "Head slot" },
    popup: { role: "menu" },
  }),
};
