import type { Meta, StoryObj } from "@storybook/react";
import { WeaponCustomizeView } from "../../src/builder/views";
import { OPEN_AT_REST } from "../support/resting";
import { choose, dropdown, expectText, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof WeaponCustomizeView> = {
  title: "Views/WeaponCustomizeView",
  component: WeaponCustomizeView,
  args: { trigger },
  tags: ["autodocs"],
  render: staged((args, stage) => <WeaponCustomizeView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof WeaponCustomizeView>;

const plays = viewPlays(viewPopup("WeaponCustomizeView", "Customise the weapon"), dropdown("Rampage skill"));

export const Filled: Story = { tags: ["resting"], args: OPEN_AT_REST };
export const Empty: Story = { tags: ["resting"], args: OPEN_AT_REST, parameters: { scene: "empty" } };
export const LongNames: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames" },
  play: fitsTheScreen,
};
export const Phone: Story = { args: { defaultOpen: true }, parameters: phone, play: fitsTheScreen };
export const LongNamesOnAPhone: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames", ...phone },
  play: fitsTheScreen,
};
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };

export const InheritedSkill: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await choose("Rampage skill", /^Tempered Might I .*Inherited from Ember Sabre I /);
    // Attack 194: (floor(194 × 1.1) + 48) × 1.245 × 1.2
    await expectText("dialog", "Customise the weapon", /Inherited from Ember Sabre I.*Effective raw 389\.93/);
  },
};

export const BowgunMod: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "bowgun" },
  async play() {
    await choose("Bowgun mod", /^Siege Barrel/);
    await expectText("dialog", "Customise the weapon", "Attack ×1.12. Unverified");
  },
};
