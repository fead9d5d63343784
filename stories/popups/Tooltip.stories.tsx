import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { Menu, MenuItem, Tooltip, WithTooltip } from "ttl-workbench";
import {
  click,
  clickOutside,
  dismissalContract,
  expectTrace,
  expectTtl,
  hover,
  press,
  pressEscape,
  unhover,
} from "ttl-workbench/testing";
import { lifecycle } from "../support/lifecycle";
import { eventually, expectFocus, expectGone, expectShown, find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

const meta: Meta<typeof Tooltip> = {
  title: "Popups/Tooltip",
  component: Tooltip,
  args: {
    trigger: <button className="ttl-button">Affinity</button>,
    children: "The chance of a critical hit",
    onOpenChange: fn(),
  },
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof Tooltip>;

const plays = lifecycle({
  name: "The chance of a critical hit",
  role: "tooltip",
  trigger: () => find("button", "Affinity"),
  open: hover,
  inside: () => find("tooltip"),
  close: {
    step: "Move the pointer away",
    reason: "hover-out",
    run: async () => unhover(await find("button", "Affinity")),
  },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { placement: "top", offset: 6, arrow: false, delay: 400, ...OPEN_AT_REST },
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const Escape: Story = { play: plays.escape };
export const PointerLeaves: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <Tooltip {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const OutsideClick: Story = {
  async play({ step }) {
    await step("Tab to the trigger: 0 → 2 → 1", async () => {
      await press("Tab");
      await expectTrace("The chance of a critical hit", [0, 2, 1]);
      await eventually(async () =>
        expect(await find("button")).toHaveAccessibleDescription("The chance of a critical hit"),
      );
    });
    await step("Click outside, and it closes: 1 → 0", async () => {
      const tooltip = await find("tooltip");
      await clickOutside();
      await expectTrace("The chance of a critical hit", [0, 2, 1, 0]);
      await expectGone(tooltip);
    });
  },
};

export const OnAnotherTrigger: Story = {
  render: () => (
    <Menu
      trigger={
        <WithTooltip tip="More actions">
          <button className="ttl-button">More</button>
        </WithTooltip>
      }
    >
      <MenuItem>Duplicate</MenuItem>
    </Menu>
  ),
  async play({ step }) {
    const button = await find("button", "More");
    await step("Hover shows the tooltip", async () => {
      await hover(button);
      await expectShown("tooltip");
    });
    await step("A click swaps it for the menu", async () => {
      await click(button);
      await expectTtl("More actions", -1);
      await expectShown("menu");
    });
    await step("Escape hands the focus back, with no tooltip", async () => {
      await pressEscape();
      await expectFocus(button);
      await expectTrace("More actions", [0, 2, 1, -1]);
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({
    kind: "tooltip",
    trigger: { role: "button", name: "Affinity" },
    popup: { role: "tooltip" },
  }),
};
