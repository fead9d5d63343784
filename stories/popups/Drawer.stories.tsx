import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { Drawer, Dropdown, PopupClose } from "ttl-workbench";
import { click, dismissalContract } from "ttl-workbench/testing";
import { elements } from "../support/data";
import { noControls, restingOpen, Stack, TextField } from "../support/layout";
import { lifecycle } from "../support/lifecycle";
import { find } from "../support/queries";

const meta: Meta<typeof Drawer> = {
  title: "Popups/Drawer",
  component: Drawer,
  args: {
    title: "Filters",
    description: "Narrow the list of weapons.",
    trigger: <button className="ttl-button">Show filters</button>,
    children: (
      <Stack>
        <TextField label="Lowest attack" defaultValue="180" />
        <Dropdown multiple label="Elements" options={elements} defaultValue={["fire", "ice"]} />
      </Stack>
    ),
    footer: (
      <PopupClose>
        <button className="ttl-button" data-variant="primary">
          Apply
        </button>
      </PopupClose>
    ),
    onOpenChange: fn(),
  },
  argTypes: noControls("trigger", "children", "footer"),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof Drawer>;

const plays = lifecycle({
  name: "Filters",
  role: "dialog",
  trigger: () => find("button", "Show filters"),
  inside: () => find("heading", "Filters"),
  close: { step: "Click Apply", reason: "close-button", run: async () => click(await find("button", "Apply")) },
});

export const Resting: Story = { args: { defaultOpen: true }, parameters: restingOpen(440) };
export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const CloseButton: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <Drawer {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const FromTheBottom: Story = { args: { defaultOpen: true, side: "bottom" }, parameters: restingOpen(440) };

export const Contract: Story = {
  play: dismissalContract({
    kind: "drawer",
    trigger: { role: "button", name: "Show filters" },
    popup: { role: "dialog" },
  }),
};
