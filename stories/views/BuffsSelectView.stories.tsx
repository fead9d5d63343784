import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click, dismissalContract } from "ttl-workbench/testing";
import { BuffsSelectView } from "../../src/builder/views";
import { find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { dropdown, expectText, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof BuffsSelectView> = {
  title: "Views/BuffsSelectView",
  component: BuffsSelectView,
  args: { trigger },
  tags: ["autodocs"],
  render: staged((args, stage) => <BuffsSelectView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof BuffsSelectView>;

const plays = viewPlays(viewPopup("BuffsSelectView", "Buffs", "drawer"), dropdown("Fortify"));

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
export const Contract: Story = {
  play: dismissalContract({
    trigger: { role: "button", name: "Open" },
    popup: { role: "dialog" },
    kind: "drawer",
    // This one is scrolled out of view at first.
    child: { trigger: { role: "combobox", name: "Fortify" }, popup: { role: "listbox" }, kind: "dropdown" },
  }),
};

export const BuffsThatDependOnEachOther: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await click(await find("switch", "Red Tonic"));
    await expect(await find("switch", "Strong Red Tonic")).not.toBeChecked();
    await click(await find("switch", "Punishing Draw"));
    await expect(await find("switch", "Critical Draw")).toBeChecked();
    await click(await find("switch", "Grand Finale"));
    await expect(await find("switch", "War Cry")).toHaveAccessibleDescription("Grand Finale overrides it");
    await click(await find("button", "Defaults"));
    await expectText("dialog", "Buffs", "Effective raw 400.39");
  },
};
