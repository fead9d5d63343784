import { useState } from "react";
import { Combobox, Dropdown, type Option } from "ttl-workbench";
import { click, press, pressEscape, type } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { send } from "./support/devices";
import { control, expectActive, listed, listOf, metals, option, pick, shown } from "./support/fields";
import { catchUncaught, expectOpen, get, render, spyOnConsole, until } from "./support/render";

describe.each([
  ["Dropdown", Dropdown],
  ["Combobox", Combobox as typeof Dropdown],
])("%s", (_, Field) => {
  const fresh = (options = metals) => options.map(({ value: id, label }) => ({ value: { id }, label }));
  const toKey = ({ id }: { id: string }) => id;

  test("object values that are made anew match by toKey, as chosen and as the active row", async () => {
    const onValueChange = vi.fn();
    const field = { "aria-label": "Metal", multiple: true, defaultOpen: true, toKey, onValueChange } as const;
    const { rerender } = render(<Field {...field} options={fresh()} value={[{ id: "iron" }, { id: "tin" }]} />);
    expect((await option("Iron")).ariaSelected).toBe("true");
    for (const key of ["PageDown", "PageDown", "ArrowUp"]) await press(key);
    rerender(<Field {...field} options={fresh(metals.toReversed())} value={[{ id: "iron" }, { id: "tin" }]} />);
    await expectActive("Silver");
    await pick("Iron");
    expect(onValueChange.mock.calls).toEqual([[[{ id: "tin" }]]]);
  });

  test("two objects that submit the same text are still told apart", async () => {
    render(<Field aria-label="Metal" options={fresh()} toFormValue={() => "metal"} />);
    await pick("Silver");
    await until(shown).toBe("Silver");
  });

  test("an option whose value is null can be picked", async () => {
    const onValueChange = vi.fn();
    const options: Option<string | null>[] = [{ value: null, label: "None" }, ...metals];
    render(<Field aria-label="Metal" options={options} value="tin" onValueChange={onValueChange} />);
    await pick("None");
    expect(onValueChange.mock.calls).toEqual([[null]]);
  });

  test.each<[string, object, string[], string[]]>([
    ["numeric labels", { options: [{ value: "a", label: 2024 }] }, ["2024"], []],
    ["strings, numbers and gaps", { options: ["2a", null, 0, false, undefined, true] }, ["2a", "0"], []],
    ["a missing label", { options: [{ value: 27 }] }, ["27"], ["Metal: in options, the label of 27"]],
    ["an element as a label", { options: [{ value: 1, label: <b>2b</b> }] }, ["2b"], ["Metal: in options, the label"]],
    ["a missing value", { options: [{ label: "2c" }] }, ["2c"], ["Metal: options[0] has no value"]],
    ["a value with no prototype", { options: [{ value: Object.create(null), label: "2d" }] }, ["2d"], []],
    [
      "props that are not functions",
      { options: ["2e"], name: "metal", toFormValue: "id", renderOption: <b />, onValueChange: false },
      ["2e"],
      ["Metal: toFormValue must be a function", "Metal: renderOption must be a function"],
    ],
  ])("%s work, with a warning if need be", async (_, props, labels, messages) => {
    const [uncaught, warnings] = [catchUncaught(), spyOnConsole("warn")];
    render(<Field aria-label="Metal" options={[]} {...props} />);
    await click(await control());
    await until(listed).toEqual(labels);
    await type("2");
    await press("Enter");
    await until(shown).toBe(labels[0]);
    expect([uncaught, warnings()]).toEqual([[], messages.map((message) => expect.stringContaining(message))]);
  });

  test("it goes on working on a page that the browser has translated", async () => {
    const uncaught = catchUncaught();
    /** A translator swaps each text node for an element. */
    function translate() {
      const texts = [...document.querySelectorAll(".ttl-field *, .ttl-listbox *")].flatMap((each) => [
        ...each.childNodes,
      ]);
      for (const text of texts.filter((node) => node instanceof Text))
        text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
    }
    const { container } = render(<Field multiple aria-label="Metal" options={metals} defaultValue={["iron"]} />);
    for (const label of ["Tin", "Iron", "Silver"]) {
      translate();
      await pick(label);
    }
    translate();
    await type("qq");
    await pressEscape();
    expect(container.querySelector(".ttl-control")?.textContent).toMatch(/^(TinSilver)?Tin, Silver$/);
    expect(uncaught).toEqual([]);
  });
});

describe("a Combobox whose owner filters", () => {
  const matching = (text: string) => metals.filter(({ value }) => value.includes(text));

  /** The owner renders at each key, but lists what it is told to, when it is told. */
  async function renderDebounced(listFor: (options: Option[]) => Option[]) {
    const onValueChange = vi.fn();
    function Search({ options }: { options: Option[] }) {
      const [, setText] = useState("");
      const field = { onInputChange: setText, onValueChange, options: listFor(options) };
      return <Combobox aria-label="Metal" filter={false} {...field} />;
    }
    const page = (options: Option[]) => (
      <>
        <Search options={options} />
        <button>Next</button>
      </>
    );
    const { rerender } = render(page(metals));
    await click(await control());
    return { onValueChange, answer: (options: Option[]) => rerender(page(options)) };
  }

  describe.each<[string, (options: Option[]) => Option[]]>([
    ["one array", (options) => options],
    ["options made anew at each render", (options) => options.map((each) => ({ ...each }))],
  ])("late, with no loading flag and %s", (_, listFor) => {
    test("Enter takes nothing from the old list, and what the text names in the new one", async () => {
      const { onValueChange, answer } = await renderDebounced(listFor);
      await type("i");
      answer(matching("i"));
      await expectActive("Iron");
      await type("l");
      await press("Enter");
      await expectActive(undefined);
      answer(listOf("Argent", "Ilmenite"));
      await expectActive("Ilmenite");
      await press("Enter");
      expect(onValueChange.mock.calls).toEqual([["ilmenite"]]);
    });

    test("an answer that repeats the last one counts", async () => {
      const { answer } = await renderDebounced(listFor);
      await type("si");
      answer(matching("si"));
      await type("l");
      answer(matching("sil"));
      await expectActive("Silver");
    });

    test("Tab takes nothing from the old list, unless the keys moved to it", async () => {
      const { onValueChange } = await renderDebounced(listFor);
      await type("tin");
      await press("Tab");
      await expectOpen();
      await click(await control());
      await type("tin");
      for (const key of ["ArrowDown", "ArrowDown", "Tab"]) await press(key);
      expect(onValueChange.mock.calls).toEqual([["iron"]]);
    });
  });

  test("at once, by something other than the label, Enter takes its first row", async () => {
    function Search() {
      const [text, setText] = useState("");
      const options = text && "argent".startsWith(text) ? listOf("Silver") : metals;
      return <Combobox aria-label="Metal" filter={false} options={options} onInputChange={setText} />;
    }
    render(<Search />);
    await click(await control());
    await type("arg");
    await press("Enter");
    await until(shown).toBe("Silver");
  });
});

describe("a Combobox during IME composition", () => {
  async function compose() {
    const onValueChange = vi.fn();
    render(<Combobox aria-label="City" options={listOf("さいたま", "さっぽろ")} onValueChange={onValueChange} />);
    await click(await control());
    await send("Input.imeSetComposition", { text: "さ", selectionStart: 1, selectionEnd: 1 });
    await expectActive("さいたま");
    return onValueChange;
  }

  test("the Enter that ends it picks nothing, and the next one does", async () => {
    const onValueChange = await compose();
    await send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await send("Input.insertText", { text: "さ" });
    expect(onValueChange).not.toHaveBeenCalled();
    await press("Enter");
    expect(onValueChange.mock.calls).toEqual([["さいたま"]]);
  });

  test("a click picks, and leaves only the label in the input", async () => {
    const onValueChange = await compose();
    await click(await option("さっぽろ"));
    await expectOpen();
    expect([shown(), onValueChange.mock.calls]).toEqual(["さっぽろ", [["さっぽろ"]]]);
  });
});

test("moving through a Combobox's list does not render its chips again", async () => {
  const removeLabel = vi.fn((label: string) => `Drop ${label}`);
  render(<Combobox multiple aria-label="Metal" options={metals} defaultValue={["tin"]} removeLabel={removeLabel} />);
  await get("[aria-label='Drop Tin']");
  removeLabel.mockClear();
  await click(await control());
  await press("ArrowDown");
  await expectActive("Copper");
  expect(removeLabel).not.toHaveBeenCalled();
});
