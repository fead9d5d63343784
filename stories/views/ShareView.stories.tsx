import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { click, expectTtl, press, type } from "ttl-workbench/testing";
import { ShareView } from "../../src/builder/views";
import { find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { dismissalPlays, expectText, fitsTheScreen, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof ShareView> = {
  title: "Views/ShareView",
  component: ShareView,
  args: { trigger, onOpenLink: fn() },
  tags: ["autodocs"],
  render: staged((args, { onBuildChange, ...stage }) => <ShareView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof ShareView>;

const plays = dismissalPlays(viewPopup("ShareView", "Share"));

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
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };

export const OpenALink: Story = {
  args: { defaultOpen: true },
  async play({ args }) {
    await click(await find("textbox", "Open a link"));
    await type("hello");
    await press("Enter");
    await expectText("alert", undefined, "That holds no build");
    await expectTtl("ShareView", 1);
    await type("?a=bow+fest&x=1");
    await press("Enter");
    await expectTtl("ShareView", -1);
    await expect(args.onOpenLink).toHaveBeenCalledWith("a=bow+fest");
  },
};
