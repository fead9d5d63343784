import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { HoverCard } from "ttl-workbench";
import { dismissalContract, expectTrace, hover, press, unhover } from "ttl-workbench/testing";
import { Row, Stack } from "../support/layout";
import { expectFocus, expectGone, expectShown, find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

const link = { color: "var(--ttl-color-accent)" };

const meta: Meta<typeof HoverCard> = {
  title: "Popups/HoverCard",
  component: HoverCard,
  args: {
    arrow: true,
    trigger: (
      <a href="#ember-sabre" style={link}>
        Ember Sabre
      </a>
    ),
    children: (
      <Stack>
        <strong>Ember Sabre III</strong>
        <span>A long sword with 190 attack and a fire edge.</span>
        <a href="#upgrades" style={link}>
          See its upgrades
        </a>
      </Stack>
    ),
    onOpenChange: fn(),
  },
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof HoverCard>;

export const Resting: Story = {
  tags: ["resting"],
  args: { ...OPEN_AT_REST, placement: "bottom", offset: 10, delay: 500 },
};

export const ByPointer: Story = {
  async play({ step }) {
    await step("Rest on the link: 0 → 2 → 1", async () => {
      await hover(await find("link", "Ember Sabre"));
      await expectTrace("Ember Sabre", [0, 2, 1]);
      await expectShown("dialog");
    });
    await step("Move away, and it closes: 1 → -1", async () => {
      const card = await find("dialog");
      await unhover(await find("link", "Ember Sabre"));
      await expectTrace("Ember Sabre", [0, 2, 1, -1]);
      await expectGone(card);
    });
  },
};

export const ByKeyboard: Story = {
  args: { delay: 0 },
  render: (args) => (
    <Row>
      <HoverCard {...args} />
      <button className="ttl-button">Equip</button>
    </Row>
  ),
  async play({ step }) {
    await step("The focus opens it, and Tab reaches its link", async () => {
      (await find("link", "Ember Sabre")).focus();
      await expectShown("dialog");
      await press("Tab");
      await expectFocus(await find("link", "See its upgrades"));
    });
    await step("Tab goes on from the trigger, and it closes", async () => {
      await press("Tab");
      await expectFocus(await find("button", "Equip"));
      await expectTrace("Ember Sabre", [0, 2, 1, -1]);
    });
  },
};

export const Contract: Story = {
  args: { delay: 0, closeDelay: 100 },
  play: dismissalContract({
    kind: "tooltip",
    trigger: { role: "link", name: "Ember Sabre" },
    popup: { role: "dialog" },
  }),
};
