import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click } from "ttl-workbench/testing";
import { DecorationSelectView } from "../../src/builder/views";
import { eventually, find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { column, dropdown, expectText, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof DecorationSelectView> = {
  title: "Views/DecorationSelectView",
  component: DecorationSelectView,
  args: { trigger, holder: "talisman", slot: 0 },
  tags: ["autodocs"],
  argTypes: { slot: { control: { type: "inline-radio" }, options: [0, 1, 2] } },
  render: staged((args, stage) => <DecorationSelectView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof DecorationSelectView>;

const plays = viewPlays(viewPopup("DecorationSelectView", "Choose a decoration"), dropdown("Size"));

export const Filled: Story = { tags: ["resting"], args: OPEN_AT_REST };
export const Empty: Story = {
  tags: ["resting"],
  args: OPEN_AT_REST,
  // An empty build has no slots to choose among.
  argTypes: { holder: { control: false }, slot: { control: false } },
  parameters: { scene: "empty" },
};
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

export const OnlyWhatFits: Story = {
  args: { defaultOpen: true, slot: 1 },
  parameters: { scene: "sample" },
  async play() {
    await click(await find("button", "Size"));
    await eventually(() => expect(new Set(column(1))).toEqual(new Set(["1"])));
    await expectText("row", /Fire Attack Bead/, "4 of 5");
  },
};
