import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click } from "ttl-workbench/testing";
import { CompareView } from "../../src/builder/views";
import { find, findText, page } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";
import { choose, dropdown, expectText, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof CompareView> = {
  title: "Views/CompareView",
  component: CompareView,
  args: { trigger },
  tags: ["autodocs"],
  render: staged((args, { onBuildChange, ...stage }, storage) => (
    <CompareView {...args} {...stage} storage={storage} />
  )),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof CompareView>;

const plays = viewPlays(viewPopup("CompareView", "Compare builds"), dropdown("With"));

export const Filled: Story = { tags: ["resting"], args: OPEN_AT_REST };
export const Empty: Story = { tags: ["resting"], args: OPEN_AT_REST, parameters: { scene: "empty" } };
export const LongNames: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames" },
  play: fitsTheScreen,
};
export const Phone: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample", ...phone },
  async play() {
    await fitsTheScreen();
    const headings = [...(await find("table", "Results")).querySelectorAll<HTMLElement>("thead th")];
    await expect(headings.map((heading) => heading.innerText)).toEqual(["Results", "No buffs", "Present build"]);
    await expect(document.querySelector("thead .mhr-hidden")).toBeNull();
  },
};
export const LongNamesOnAPhone: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames", ...phone },
  async play() {
    await fitsTheScreen();
    // The headings stay in view as the table scrolls.
    await expect((await find("table", "Results")).querySelector("thead")?.offsetHeight).toBeLessThan(innerHeight / 10);
  },
};
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };

export const DifferencesOnly: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    await find("table", "Equipment");
    await findText("Builds saved with another catalogue are left out.");
    await click(await find("switch", "Differences only"));
    await expect(page().queryByRole("table", { name: "Equipment" })).toBeNull();
    // Without buffs: (220 + 10) × 1.07 × 1.2
    await expectText("row", /^Effective raw/, "295.32400.39 +105.07");
    await choose("With", "No buffs");
    await findText("The two builds are the same.");
  },
};
