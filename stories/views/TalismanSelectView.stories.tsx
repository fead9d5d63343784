import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click } from "ttl-workbench/testing";
import { TalismanSelectView } from "../../src/builder/views";
import { find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { choose, dropdown, expectText, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof TalismanSelectView> = {
  title: "Views/TalismanSelectView",
  component: TalismanSelectView,
  args: { trigger },
  tags: ["autodocs"],
  render: staged((args, stage) => <TalismanSelectView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof TalismanSelectView>;

const plays = viewPlays(viewPopup("TalismanSelectView", "Set the talisman"), dropdown("Skill 1", "combobox"));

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
export const Contract: Story = { play: plays.contract };

export const LevelFollowsTheSkill: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await expect(await find("combobox", "Level 2")).toBeDisabled();
    await expectText("combobox", "Level 1", "2");
    await choose("Skill 1", /^Fortify/);
    await expectText("combobox", "Level 1", "1");
    await click(await find("button", "Clear"));
    await expectText("combobox", "Slot 1", "None");
  },
};
