import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { click, expectTtl, press, type } from "ttl-workbench/testing";
import { memoryStore } from "../../src/builder/model";
import { SavedBuildsView } from "../../src/builder/views";
import { expectFocus, find, findText } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { expectText, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof SavedBuildsView> = {
  title: "Views/SavedBuildsView",
  component: SavedBuildsView,
  args: { trigger, onLoad: fn(), onOpenLink: fn() },
  tags: ["autodocs"],
  render: staged((args, { onBuildChange, ...stage }, storage) => (
    <SavedBuildsView {...args} {...stage} storage={storage} />
  )),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof SavedBuildsView>;

const plays = viewPlays(viewPopup("SavedBuildsView", "Saved builds"), {
  name: "More for No buffs",
  kind: "menu",
  trigger: ["button", "More for No buffs"],
  surface: ["menu"],
});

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

export const SaveRenameDelete: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "empty" },
  async play() {
    await findText("Nothing is saved yet.");
    await type("<i>Mine</i>");
    await press("Enter");
    await press("Enter");
    await findText("Already saved as “<i>Mine</i>”.");
    await click(await find("button", "More for <i>Mine</i>"));
    await click(await find("menuitem", "Rename…"));
    await expectFocus(await find("textbox", "New name"));
    await type("Ours");
    await press("Enter");
    await click(await find("button", "More for Ours"));
    await click(await find("menuitem", "Delete…"));
    await click(await find("button", "Delete"));
    await findText("Nothing is saved yet.");
    await expectTtl("SavedBuildsView", 1);
    await expectFocus(await find("textbox", "Name this build"));
  },
};

export const OpenARecentBuild: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play({ args }) {
    await click(await find("button", /^Open .*: Edited/));
    await expectTtl("SavedBuildsView", -1);
    await expect(args.onOpenLink).toHaveBeenCalledWith(expect.stringMatching(/^a=.*&i=\w+\+Sample\+catalogue&/));
  },
};

export const FullStorage: Story = {
  args: { defaultOpen: true },
  render: staged((args, { onBuildChange, ...stage }) => (
    <SavedBuildsView {...args} {...stage} storage={memoryStore(0)} />
  )),
  async play() {
    await click(await find("button", "Save"));
    await expectText("alert", undefined, "storage is full");
  },
};
