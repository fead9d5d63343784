import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { useState, type ComponentProps, type ReactNode } from "react";
import { startHistory, writeLink } from "../../src/builder/model";
import { MHRBuilderAppInner } from "../../src/builder/views";
import { dropdown, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { phone, staged } from "./support/stage";

function WithHistory(props: ComponentProps<typeof MHRBuilderAppInner>): ReactNode {
  const [history, setHistory] = useState(props.history);
  return <MHRBuilderAppInner {...props} history={history} onHistoryChange={setHistory} />;
}

const meta: Meta<typeof MHRBuilderAppInner> = {
  title: "Views/MHRBuilderAppInner",
  component: MHRBuilderAppInner,
  args: { onLoadCatalogue: fn(() => Promise.resolve(false)) },
  tags: ["autodocs"],
  render: staged((args, { catalogue, build, ref }, storage) => (
    <WithHistory {...args} {...{ catalogue, storage, ref }} history={startHistory(writeLink(build, catalogue))} />
  )),
  parameters: { layout: "fullscreen" },
};
export default meta;
type Story = StoryObj<typeof MHRBuilderAppInner>;

const plays = viewPlays(
  { ...viewPopup("TalismanSelectView", "Set the talisman"), trigger: ["button", /^Talisman(:| Choose)/] },
  dropdown("Slot 1"),
);

export const Filled: Story = { tags: ["resting"] };
export const Empty: Story = { tags: ["resting"], parameters: { scene: "empty" } };
export const LongNames: Story = { parameters: { scene: "longNames" }, play: fitsTheScreen };
export const Phone: Story = { parameters: phone, play: fitsTheScreen };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };
