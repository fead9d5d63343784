import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { CatalogueView } from "../../src/builder/views";
import { OPEN_AT_REST } from "../support/resting";
import { dismissalPlays, fitsTheScreen, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof CatalogueView> = {
  title: "Views/CatalogueView",
  component: CatalogueView,
  args: { trigger, onLoadCatalogue: fn(() => Promise.resolve(false)) },
  tags: ["autodocs"],
  render: staged((args, { catalogue, ref }) => <CatalogueView {...args} catalogue={catalogue} ref={ref} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof CatalogueView>;

const plays = dismissalPlays(viewPopup("CatalogueView", "Catalogue"));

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
