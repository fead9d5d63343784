import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { Dropdown, type DropdownBaseProps, type SingleSelection } from "ttl-workbench";
import { click, dismissalContract, expectTrace, press } from "ttl-workbench/testing";
import { elements, manyOres } from "../support/data";
import { Row } from "../support/layout";
import { lifecycle } from "../support/lifecycle";
import { eventually, expectActiveOption, expectFocus, find, page } from "../support/queries";
import { fieldArgTypes, fieldProps, fieldArgs, type FieldArgs } from "../support/field-controls";

const ores = manyOres(10_000);

type Args = DropdownBaseProps<string> & SingleSelection<string>;

const meta: Meta<Args> = {
  title: "Popups/Dropdown",
  component: Dropdown,
  args: { label: "Element", options: elements, onValueChange: fn(), onOpenChange: fn() },
  parameters: { layout: "padded" },
};
export default meta;
type Story = StoryObj<Args>;

const plays = lifecycle({
  name: "Element",
  role: "listbox",
  trigger: () => find("combobox", "Element"),
  inside: () => find("option", "Dragon"),
  close: {
    step: "Pick an option",
    reason: "pick",
    run: async () => {
      await click(await find("option", "Ice"));
      await eventually(async () => expect(await find("combobox")).toHaveTextContent("Ice"));
    },
  },
});

export const Resting: StoryObj<FieldArgs> = {
  tags: ["resting"],
  args: { placeholder: "Select…", emptyMessage: "No options", ...fieldArgs(elements, "water") },
  argTypes: fieldArgTypes(elements),
  render: (args) => <Dropdown {...fieldProps(args, elements)} />,
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Pick: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <Dropdown {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const Keyboard: Story = {
  async play({ step, args }) {
    const control = await find("combobox");
    const keys = [
      ["ArrowDown", "Fire"],
      ["End", "Sleep"],
      ["Home", "Fire"],
      ["i", "Ice"],
      ["ArrowDown", "Poison"],
      ["p", "Paralysis"],
    ] as const;
    await press("Tab");
    for (const [key, label] of keys) {
      await step(`${key} goes to ${label}`, async () => {
        await press(key);
        await expectActiveOption(control, label);
      });
    }
    await step("Enter picks it: 1 → -1", async () => {
      await press("Enter");
      await expectTrace("Element", [0, 2, 1, -1]);
      await expect(args.onValueChange).toHaveBeenLastCalledWith("paralysis");
      await expectFocus(control);
    });
  },
};

export const Multiple: Story = {
  render: () => <Dropdown multiple label="Element" options={elements} defaultValue={["water"]} />,
  async play(context) {
    await plays.opens(context);
    await context.step("Each pick toggles an option, and the list stays", async () => {
      for (const name of ["Ice", "Sleep", "Water"]) await click(await find("option", name));
      await eventually(async () => expect(await find("combobox")).toHaveTextContent("Ice, Sleep"));
      await expectTrace("Element", [0, 2, 1, 2, 1, 2, 1, 2, 1]);
    });
  },
};

const submitted = fn().mockName("submitted");

export const InAForm: Story = {
  render: () => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        submitted(Object.fromEntries(new FormData(event.currentTarget)));
      }}
    >
      <Row>
        <Dropdown label="Element" name="element" required options={elements} />
        <button className="ttl-button" data-variant="primary">
          Forge
        </button>
        <button className="ttl-button" type="reset">
          Reset
        </button>
      </Row>
    </form>
  ),
  async play({ step }) {
    const control = await find("combobox");
    await step("It submits the chosen value", async () => {
      await click(control);
      await click(await find("option", "Thunder"));
      await click(await find("button", "Forge"));
      await expect(submitted).toHaveBeenLastCalledWith({ element: "thunder" });
    });
    await step("Reset empties it again", async () => {
      await click(await find("button", "Reset"));
      await eventually(() => expect(control).toHaveTextContent("Select…"));
    });
    // Last, because in WebKitGTK the browser's message takes the next click.
    await step("With nothing chosen, the form does not submit", async () => {
      await click(await find("button", "Forge"));
      await expectFocus(control);
      await expect(submitted).toHaveBeenCalledOnce();
    });
  },
};

export const TenThousandOptions: Story = {
  render: () => (
    <Dropdown
      label="Ore"
      options={ores}
      defaultValue={5000}
      renderOption={({ label, value }) => (
        <span>
          {label}
          {value % 3 === 0 && <small style={{ display: "block" }}>Rare: found only at night</small>}
        </span>
      )}
    />
  ),
  async play({ step }) {
    const control = await find("combobox");
    await step("It opens at the chosen option, with only the rows near it", async () => {
      await click(control);
      const option = await find("option", "Flint ore 5000");
      await expect(option).toHaveAttribute("aria-posinset", "5000");
      await expect(option).toHaveAttribute("aria-setsize", "10000");
      await expect(page().getAllByRole("option").length).toBeLessThan(40);
    });
    await step("End and type-ahead reach rows that were not rendered", async () => {
      await press("End");
      await expectActiveOption(control, "Silver ore 10000");
      await press("j");
      await expectActiveOption(control, "Jade ore 6251");
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({
    kind: "dropdown",
    trigger: { role: "combobox", name: "Element" },
    popup: { role: "listbox" },
  }),
};
