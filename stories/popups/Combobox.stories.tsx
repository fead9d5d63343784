import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { Combobox, type ComboboxBaseProps, type SingleSelection } from "ttl-workbench";
import { click, dismissalContract, expectTrace, expectTtl, press, pressEscape, type } from "ttl-workbench/testing";
import { dishes, manyOres } from "../support/data";
import { lifecycle } from "../support/lifecycle";
import { eventually, expectActiveOption, find, page } from "../support/queries";
import { fieldArgTypes, fieldProps, fieldArgs, type FieldArgs } from "../support/field-controls";

const ores = manyOres(100_000);

type Args = ComboboxBaseProps<string> & SingleSelection<string, null>;

const meta: Meta<Args> = {
  title: "Popups/Combobox",
  component: Combobox,
  args: { label: "Dish", placeholder: "Search the menu", options: dishes, onValueChange: fn(), onOpenChange: fn() },
  parameters: { layout: "padded" },
};
export default meta;
type Story = StoryObj<Args>;

const plays = lifecycle({
  name: "Dish",
  role: "listbox",
  trigger: () => find("combobox", "Dish"),
  inside: () => find("option", "Dango"),
  close: {
    step: "Pick an option",
    reason: "pick",
    run: async () => {
      await click(await find("option", "Bánh mì"));
      await eventually(async () => expect(await find("combobox")).toHaveValue("Bánh mì"));
    },
  },
});

export const Resting: StoryObj<FieldArgs & Pick<Args, "loading" | "loadingMessage">> = {
  tags: ["resting"],
  args: { emptyMessage: "No matches", loading: false, loadingMessage: "Loading…", ...fieldArgs(dishes) },
  argTypes: { ...fieldArgTypes(dishes), loadingMessage: { if: { arg: "loading" } } },
  render: (args) => <Combobox {...fieldProps(args, dishes)} {...(args.loading && { options: [] })} />,
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Pick: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <Combobox {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const Typing: Story = {
  async play({ step, args }) {
    const input = await find("combobox");
    await step("Typing filters, whatever the case and accents: 0 → 2 → 1", async () => {
      await press("Tab");
      await type("BRULEE cr");
      await expectTrace("Dish", [0, 2, 1]);
      await expectActiveOption(input, "Crème brûlée");
      await expect(page().getAllByRole("option")).toHaveLength(1);
    });
    await step("Enter picks the first match: 1 → -1", async () => {
      await press("Enter");
      await expectTrace("Dish", [0, 2, 1, -1]);
      await expect(input).toHaveValue("Crème brûlée");
      await expect(args.onValueChange).toHaveBeenLastCalledWith("creme-brulee");
    });
    await step("With no match it says so, and Escape restores the choice", async () => {
      await type("zz");
      await expect(await find("status")).toHaveTextContent("No matches");
      await pressEscape();
      await eventually(() => expect(input).toHaveValue("Crème brûlée"));
    });
  },
};

export const Multiple: Story = {
  render: () => <Combobox multiple label="Dishes" options={dishes} defaultValue={["acai", "crepe"]} />,
  async play({ step }) {
    const input = await find("combobox");
    await step("A pick adds a chip, and the list stays", async () => {
      await click(input);
      await type("smor");
      await press("Enter");
      await eventually(() => expect(input).toHaveAccessibleDescription("Açaí bowl, Crêpe Suzette, Smørrebrød"));
      await expectTtl("Dishes", 1);
    });
    await step("Backspace and a chip's button each remove one", async () => {
      await press("Backspace");
      await click(await find("button", "Remove Açaí bowl"));
      await eventually(() => expect(input).toHaveAccessibleDescription("Crêpe Suzette"));
      await expectTtl("Dishes", 1);
    });
  },
};

export const Loading: Story = {
  args: { defaultOpen: true, loading: true, options: [] },
  play: async () => expect(await find("status")).toHaveTextContent("Loading…"),
};

export const HundredThousandOptions: Story = {
  render: () => <Combobox label="Ore" options={ores} />,
  async play({ step }) {
    await step("The search runs between keystrokes", async () => {
      const input = await find("combobox");
      await click(input);
      await type("9999 silver");
      await expectActiveOption(input, "Silver ore 89999");
      await expect(await find("option", "Silver ore 89999")).toHaveAttribute("aria-setsize", "11");
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({
    kind: "combobox",
    trigger: { role: "combobox", name: "Dish" },
    popup: { role: "listbox" },
  }),
};
