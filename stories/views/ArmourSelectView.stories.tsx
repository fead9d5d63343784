import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click, expectTtl, press, type } from "ttl-workbench/testing";
import { ArmourSelectView } from "../../src/builder/views";
import { eventually, find, page } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { choose, column, dropdown, fitsTheScreen, showsAllItsText, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof ArmourSelectView> = {
  title: "Views/ArmourSelectView",
  component: ArmourSelectView,
  args: { trigger, part: "head" },
  tags: ["autodocs"],
  render: staged((args, stage) => <ArmourSelectView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof ArmourSelectView>;

const plays = viewPlays(viewPopup("ArmourSelectView", "Choose head armour"), dropdown("Rank"));

export const Filled: Story = { tags: ["resting"], args: OPEN_AT_REST };
export const Empty: Story = { tags: ["resting"], args: OPEN_AT_REST, parameters: { scene: "empty" } };
export const LongNames: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames" },
  play: fitsTheScreen,
};
export const Phone: Story = { args: { defaultOpen: true }, parameters: phone, play: showsAllItsText };
export const LongNamesOnAPhone: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames", ...phone },
  play: showsAllItsText,
};
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };

export const SearchByMonsterAndSkill: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await find("grid", "Pieces");
    await type("agitator cindermaw");
    await eventually(() => expect(column(0)).toEqual([]));
    await press("Control+a");
    await type("fire cindermaw");
    await eventually(() => expect(column(0)).toEqual(["Ember Helm S Attack Boost 2, Fire Attack 1"]));
  },
};

export const FilterBySkill: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await choose("Skill", "Handicraft");
    await choose("Rank", "Low rank");
    await eventually(() => expect(column(0)).toEqual(["Anvil Helm Handicraft 1"]));
  },
};

export const Remove: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await click(await find("button", "Remove"));
    await expectTtl("ArmourSelectView", -1);
    await click(await find("button", "Open"));
    await find("grid", "Pieces");
    await expect(page().queryByRole("row", { current: true })).toBeNull();
  },
};
