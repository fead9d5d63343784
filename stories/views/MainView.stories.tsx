import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { click } from "ttl-workbench/testing";
import { MainView } from "../../src/builder/views";
import { find } from "../support/queries";
import { expectText, fitsTheScreen, popover, viewPlays } from "./support/plays";
import { phone, staged } from "./support/stage";

const meta: Meta<typeof MainView> = {
  title: "Views/MainView",
  component: MainView,
  args: { onEdit: fn() },
  tags: ["autodocs"],
  render: staged((args, stage) => <MainView {...args} {...stage} />),
  parameters: { layout: "padded" },
};
export default meta;
type Story = StoryObj<typeof MainView>;

const plays = viewPlays(popover("How raw is worked out"), popover("Active effects"));

export const Filled: Story = { tags: ["resting"] };
export const Empty: Story = { tags: ["resting"], parameters: { scene: "empty" } };
export const LongNames: Story = { parameters: { scene: "longNames" }, play: fitsTheScreen };
export const Phone: Story = { parameters: phone, play: fitsTheScreen };
export const LongNamesOnAPhone: Story = { parameters: { scene: "longNames", ...phone }, play: fitsTheScreen };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };
export const Contract: Story = { play: plays.contract };

export const Bowgun: Story = {
  parameters: { scene: "bowgun" },
  play: () => expectText("row", /^Water/, "Water5ModerateSlow"),
};

export const Bow: Story = {
  parameters: { scene: "bow" },
  play: () => expectText("region", "Shots", /Charge 4.*\(locked\)/),
};

export const CapsAndCaveats: Story = {
  parameters: { scene: "sample" },
  async play() {
    await expectText("group", "Effective raw", "400.39");
    await find("button", /^Attack Boost 1 over level 7 of 7/);
    await expectText("region", "Skills", "Not modelled: Artillery.");
    await click(await find("button", "Unverified: element"));
    await expectText("dialog", "Unverified: element", "unconfirmed");
  },
};

export const AsksToEdit: Story = {
  parameters: { scene: "sample" },
  async play({ args }) {
    await click(await find("button", /^Chest slot 3/));
    await expect(args.onEdit).toHaveBeenLastCalledWith({ view: "decoration", holder: "chest", slot: 2 });
  },
};
