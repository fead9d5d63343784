import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click, expectTtl } from "ttl-workbench/testing";
import { PetalaceSelectView } from "../../src/builder/views";
import { find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { fitsTheScreen, popover, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof PetalaceSelectView> = {
  title: "Views/PetalaceSelectView",
  component: PetalaceSelectView,
  args: { trigger },
  tags: ["autodocs"],
  render: staged((args, stage) => <PetalaceSelectView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof PetalaceSelectView>;

const plays = viewPlays(viewPopup("PetalaceSelectView", "Choose a petalace"), popover("About this list", "Help"));

export const Filled: Story = { tags: ["resting"], args: OPEN_AT_REST };
export const Empty: Story = { tags: ["resting"], args: OPEN_AT_REST, parameters: { scene: "empty" } };
export const LongNames: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames" },
  play: fitsTheScreen,
};
export const Phone: Story = { args: { defaultOpen: true }, parameters: phone, play: fitsTheScreen };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };

export const Pick: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await click(await find("row", /Thistle/));
    await expectTtl("PetalaceSelectView", -1);
    await click(await find("button", "Open"));
    await expect(await find("row", /Thistle/)).toHaveAttribute("aria-current", "true");
  },
};
