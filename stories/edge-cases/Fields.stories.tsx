import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { useState, type ReactNode } from "react";
import { Combobox, Dropdown, type Option } from "ttl-workbench";
import { click, expectTtl, press, pressEscape, type } from "ttl-workbench/testing";
import { button, Row, Stack } from "../support/layout";
import { eventually, expectActiveOption, expectFocus, find, page } from "../support/queries";
import { auditSkips } from "../support/audit";
import { typeWord } from "../support/type-ahead";

const onValueChange = fn().mockName("onValueChange");

const meta: Meta = { title: "Edge cases/Fields", parameters: { layout: "padded" } };
export default meta;

const optionsOf = (...labels: string[]): Option[] => labels.map((label) => ({ value: label.toLowerCase(), label }));
const ores = optionsOf("Copper", "Iron", "Red brass", "Red gold", "Silver");
const ore = { label: "Ore", name: "ore", options: ores, onValueChange };

async function pick(label: string): Promise<void> {
  await click(await find("combobox", "Ore"));
  await click(await find("option", label));
}

function expectShows(text: string): Promise<void> {
  return eventually(async () => {
    const control = await find("combobox", "Ore");
    await expect(control.textContent || (control as HTMLInputElement).value).toBe(text);
  });
}

function expectSubmits(data: Record<string, string>): Promise<void> {
  return eventually(async () => {
    const form = await find("form");
    await expect(Object.fromEntries(new FormData(form as HTMLFormElement))).toEqual(data);
  });
}

export const SpaceInsideTypeAhead: StoryObj = {
  render: () => <Dropdown {...ore} />,
  play: ({ step }) =>
    step("A space in the middle of a word picks nothing", async () => {
      await click(await find("combobox"));
      await typeWord("red g");
      await press("Enter");
      await expect(onValueChange.mock.calls).toEqual([["red gold"]]);
    }),
};

export const TabTakesTheMatch: StoryObj = {
  render: () => (
    <Row>
      <Combobox {...ore} />
      {button("Next")}
    </Row>
  ),
  play: ({ step }) =>
    step("Tab chooses the marked match, and moves on", async () => {
      await click(await find("combobox"));
      await type("sil");
      await press("Tab");
      await expectFocus(await find("button", "Next"));
      await expectShows("Silver");
    }),
};

export const TabDoesNotCloseOneThatRefuses: StoryObj = {
  parameters: auditSkips("outside", "Both have closeOnOutside={false}"),
  render: () => (
    <Row>
      <Dropdown label="Plain" options={ores} closeOnOutside={false} />
      <Combobox {...ore} closeOnOutside={false} />
      {button("Next")}
    </Row>
  ),
  async play({ step }) {
    await step("The Dropdown stays open", async () => {
      await click(await find("combobox", "Plain"));
      await press("Tab");
      await expectFocus(await find("combobox", "Ore"));
      await expectTtl("Plain", 1);
      await pressEscape();
    });
    await step("So does the Combobox, though it takes its match", async () => {
      await click(await find("combobox", "Ore"));
      await type("iro");
      await press("Tab");
      await expectFocus(await find("button", "Next"));
      await expectShows("Iron");
      await expectTtl("Ore", 1);
    });
  },
};

function ServerSearch(): ReactNode {
  const [options, setOptions] = useState(ores);
  const [asked, setAsked] = useState<string>();
  const answer = (): void => {
    setOptions(ores.filter(({ value }) => value.includes(asked ?? "")));
    setAsked(undefined);
  };
  return (
    <Stack>
      <div data-ttl-exempt="" onMouseDown={(event) => event.preventDefault()}>
        <button className="ttl-button" onClick={answer}>
          Let the server answer
        </button>
      </div>
      <Combobox {...ore} filter={false} options={options} loading={asked !== undefined} onInputChange={setAsked} />
    </Stack>
  );
}

export const EnterBeforeTheServerAnswers: StoryObj = {
  render: () => <ServerSearch />,
  async play({ step }) {
    const input = await find("combobox");
    await step("The old list has no match to take", async () => {
      await click(input);
      await type("sil");
      await press("Enter");
      await expect(input).not.toHaveAttribute("aria-activedescendant");
    });
    await step("The answer has", async () => {
      await click(await find("button", "Let the server answer"));
      await expectActiveOption(input, "Silver");
      await press("Enter");
      await expect(onValueChange.mock.calls).toEqual([["silver"]]);
    });
  },
};

function FreshObjects(): ReactNode {
  const [value, setValue] = useState<{ id: string } | null>({ id: "iron" });
  const options = ores.map(({ value: id, label }) => ({ value: { id }, label }));
  return (
    <form aria-label="Forge">
      <Dropdown {...ore} options={options} value={value} onValueChange={setValue} toFormValue={({ id }) => id} />
    </form>
  );
}

export const ObjectValuesMadeAnew: StoryObj = {
  render: () => <FreshObjects />,
  play: ({ step }) =>
    step("They match by what the form submits", async () => {
      await expectShows("Iron");
      await pick("Silver");
      await expectShows("Silver");
      await expectSubmits({ ore: "silver" });
    }),
};

export const FalsyValues: StoryObj = {
  render: () => (
    <form aria-label="Forge">
      <Dropdown<string | number | boolean>
        {...ore}
        options={[
          { value: "", label: "Any" },
          { value: 0, label: "None" },
          { value: false, label: "Unknown" },
        ]}
      />
    </form>
  ),
  async play({ step }) {
    for (const [label, text] of Object.entries({ None: "0", Unknown: "false", Any: "" }))
      await step(`${label} holds`, async () => {
        await pick(label);
        await expectShows(label);
        await expectSubmits({ ore: text });
      });
    await expect(onValueChange.mock.calls).toEqual([[0], [false], [""]]);
  },
};

export const InADisabledFieldset: StoryObj = {
  render: () => (
    <form aria-label="Forge">
      <fieldset disabled>
        <Row>
          <Dropdown {...ore} defaultValue="iron" />
          <Combobox {...ore} multiple label="Alloy" name="alloy" defaultValue={["copper"]} />
        </Row>
      </fieldset>
    </form>
  ),
  play: ({ step }) =>
    step("Nothing opens, changes or is submitted", async () => {
      await click(await find("combobox", "Ore"));
      await click(await find("combobox", "Alloy"));
      await click(await find("button", "Remove Copper"));
      await expect(page().queryByRole("listbox")).toBeNull();
      await expect(onValueChange).not.toHaveBeenCalled();
      await expectSubmits({});
    }),
};

const changed = fn().mockName("the form's onChange");

function Forge({ start }: { start?: string }): ReactNode {
  const [value, setValue] = useState(start);
  const [resets, setResets] = useState(0);
  return (
    <form
      aria-label="Forge"
      action={() => Promise.resolve()}
      onChange={({ currentTarget }) => changed(new FormData(currentTarget).get("ore"))}
      onReset={() => setResets(resets + 1)}
    >
      <Row>
        <Dropdown {...ore} value={value} onValueChange={setValue} />
        {button("Save")}
        <button className="ttl-button" type="reset">
          Reset
        </button>
        <button className="ttl-button" type="button" onClick={() => setValue(undefined)}>
          Clear
        </button>
        <span role="status">Resets: {resets}</span>
      </Row>
    </form>
  );
}

export const ValueSetBackToUndefined: StoryObj = {
  render: () => <Forge />,
  async play({ step }) {
    await step("The form hears the pick", async () => {
      await pick("Silver");
      await expectSubmits({ ore: "silver" });
    });
    await step("Undefined clears it, which is no change of the user's", async () => {
      await click(await find("button", "Clear"));
      await expectShows("Select…");
      await expectSubmits({ ore: "" });
      await expect(changed.mock.calls).toEqual([["silver"]]);
    });
  },
};

export const FormActionKeepsAControlledValue: StoryObj = {
  render: () => <Forge start="copper" />,
  async play({ step }) {
    await step("React resets the form after its action, and the value stays", async () => {
      await pick("Silver");
      await click(await find("button", "Save"));
      await eventually(async () => expect(await find("status")).toHaveTextContent("Resets: 1"));
      await expectSubmits({ ore: "silver" });
    });
    await step("A reset button restores the first value", async () => {
      await click(await find("button", "Reset"));
      await expectSubmits({ ore: "copper" });
    });
  },
};

const untyped = ["Iron", null, 1999, false, { value: "new", label: 2024 }] as unknown as Option[];

export const OptionsFromPlainJavaScript: StoryObj = {
  render: () => <Combobox {...ore} options={untyped} />,
  play: ({ step }) =>
    step("Text and numbers are options, and the gaps are skipped", async () => {
      await click(await find("combobox"));
      await find("option", "Iron");
      await expect(page().getAllByRole("option")).toHaveLength(3);
      await type("20");
      await press("Enter");
      await expectShows("2024");
    }),
};

const batch = Array.from({ length: 501 }, (_, value) => ({ value, label: `Ore ${value}` }));

export const FiveHundredChosen: StoryObj = {
  render: () => (
    <Combobox multiple label="Ore" options={batch} defaultValue={batch.slice(0, -1).map(({ value }) => value)} />
  ),
  play: ({ step }) =>
    step("The chips scroll, and the input and its list stay in view", async () => {
      const input = await find("combobox");
      await click(input);
      await type("500");
      await press("Enter");
      await eventually(() => expect(input.parentElement).toHaveTextContent(/Ore 499, Ore 500$/));
      const [field, box] = [input, input.parentElement].map((element) => element?.getBoundingClientRect());
      await expect(box?.height).toBeLessThan(innerHeight / 2);
      await expect(field?.bottom).toBeLessThanOrEqual(box?.bottom ?? 0);
    }),
};
