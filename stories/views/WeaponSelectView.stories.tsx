import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click, expectTrace, expectTtl, press, type } from "ttl-workbench/testing";
import { WeaponSelectView } from "../../src/builder/views";
import { eventually, find, findText, page } from "../support/queries";
import {
  choose,
  column,
  dropdown,
  expectText,
  fitsTheScreen,
  showsAllItsText,
  viewPlays,
  viewPopup,
} from "./support/plays";
import { OPEN_AT_REST } from "../support/resting";
import { phone, staged, trigger } from "./support/stage";

const meta: Meta<typeof WeaponSelectView> = {
  title: "Views/WeaponSelectView",
  component: WeaponSelectView,
  args: { trigger },
  tags: ["autodocs"],
  render: staged((args, stage) => <WeaponSelectView {...args} {...stage} />),
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof WeaponSelectView>;

const plays = viewPlays(viewPopup("WeaponSelectView", "Choose a weapon"), dropdown("Weapon type"));

export const Filled: Story = { tags: ["resting"], args: OPEN_AT_REST };
export const Empty: Story = { tags: ["resting"], args: OPEN_AT_REST, parameters: { scene: "empty" } };
export const LongNames: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames" },
  play: fitsTheScreen,
};
export const Phone: Story = {
  args: { defaultOpen: true },
  parameters: phone,
  async play() {
    await showsAllItsText();
    await choose("Weapon type", "Sword & Shield");
    if (page().queryByRole("combobox", { name: "Sort by" })) await choose("Sort by", "By raw change");
    await showsAllItsText();
  },
};
export const LongNamesOnAPhone: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "longNames", ...phone },
  play: fitsTheScreen,
};
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };
export const Contract: Story = { play: plays.contract };

export const WordsInAnyOrder: Story = {
  parameters: { scene: "sample" },
  async play() {
    await click(await find("button", "Open"));
    await type("long duskprowler iii sword");
    await eventually(() => expect(column(0)).toEqual(["Gloaming Sabre III Long Sword · Duskprowler Tree"]));
    await press("Enter");
    await expectTrace("WeaponSelectView", [0, 2, 1, -1]);
    await click(await find("button", "Open"));
    await expect(await find("row", /Gloaming Sabre III/)).toHaveAttribute("aria-current", "true");
    await type("bow 2 flint");
    await eventually(() => expect(column(0)[0]).toBe("Flint Longbow II Bow · Quarryback Tree"));
  },
};

export const FilterAndSort: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play({ step }) {
    await step("Filters narrow the list", async () => {
      await choose("Weapon type", "Hammer");
      await choose("Element", "No element");
      await click(await find("switch", "Final only"));
      await expectText("status", "", "4 found");
    });
    await step("A heading sorts by its column, then in reverse", async () => {
      const changes = (): number[] => column(-1).map((text) => Number(text.replace("−", "-")));
      await click(await find("button", "Raw change"));
      await expect(await find("columnheader", "Raw change")).toHaveAttribute("aria-sort", "descending");
      const best = changes();
      await expect(new Set(best).size).toBe(4);
      await expect(best).toEqual(best.toSorted((a, b) => b - a));
      await click(await find("button", "Raw change"));
      await expect(changes()).toEqual(best.toReversed());
    });
  },
};

export const KeysWorkAfterSorting: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play({ step }) {
    const expectHighlightOn = (index: number): Promise<void> =>
      eventually(() =>
        expect(page().getByRole("row", { selected: true })).toHaveAttribute("aria-rowindex", `${index + 2}`),
      );
    await step("The arrows lead from a switch back to the list", async () => {
      await click(await find("switch", "Final only"));
      await press("ArrowDown");
      await expectHighlightOn(1);
    });
    await step("After a heading, typing searches, the arrows move and Enter chooses", async () => {
      await click(await find("button", "Attack"));
      await type("sns");
      await expect(await find("combobox", "Search weapons")).toHaveValue("sns");
      await click(await find("button", "Name"));
      await press("ArrowDown");
      await expectHighlightOn(1);
      const second = column(0)[1] ?? "";
      await expect(second).toContain("Sword & Shield");
      await press("Enter");
      await expectTtl("WeaponSelectView", -1);
      await click(await find("button", "Open"));
      await eventually(() => expect(page().getByRole("row", { current: true })).toHaveTextContent(second));
    });
  },
};

export const SortOnAPhone: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample", ...phone },
  async play() {
    await find("grid", "Weapons");
    // A runner that ignores the viewport gets the headings instead.
    if (page().queryByRole("combobox", { name: "Sort by" })) await choose("Sort by", "By name");
    else await click(await find("button", "Name"));
    await eventually(() => expect(column(0)[0]).toContain("Anvil Arbalest I "));
  },
};

export const KeysReachTheLastRow: Story = {
  args: { defaultOpen: true },
  parameters: { scene: "sample" },
  async play() {
    const [search, grid] = [await find("combobox", "Search weapons"), await find("grid", "Weapons")];
    await press("Control+End");
    await press("ArrowUp");
    await press("ArrowDown");
    const last = await find("row", /Festival Longbow/);
    await expect(search).toHaveAttribute("aria-activedescendant", last.id);
    await expect(last.getAttribute("aria-rowindex")).toBe(grid.getAttribute("aria-rowcount"));
    await eventually(() =>
      expect(last.getBoundingClientRect().bottom).toBeLessThanOrEqual(grid.getBoundingClientRect().bottom),
    );
    await expect(column(0).length).toBeLessThan(30);
    await type("flint");
    await eventually(() => expect(column(0)[0]).toContain("Flint Cleaver I "));
    await expect(grid.scrollTop).toBe(0);
  },
};

export const NoMatches: Story = {
  args: { defaultOpen: true },
  async play() {
    await find("grid", "Weapons");
    await type("qqq");
    await findText(/No weapons match/);
    await press("Enter");
    await expectTtl("WeaponSelectView", 1);
  },
};
