import { useState } from "react";
import { Combobox, Dropdown, type Option } from "ttl-workbench";
import { click, clickOutside, press, pressEscape, type } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { centreOf } from "./support/devices";
import { activeOption, control, expectActive, formData } from "./support/fields";
import { expectFocus, expectOpen, get, render, spyOnConsole, until } from "./support/render";

const listOf = (...labels: string[]): Option[] => labels.map((label) => ({ value: label, label }));

describe.each([
  ["Dropdown", Dropdown],
  ["Combobox", Combobox as typeof Dropdown],
])("%s", (_, Field) => {
  test("with no options it says so, and keys do no harm", async () => {
    const onValueChange = vi.fn();
    render(<Field aria-label="list" options={[]} emptyMessage="Nothing here" onValueChange={onValueChange} />);
    await click(await control());
    expect((await get("[role=status]")).textContent).toBe("Nothing here");
    for (const key of ["ArrowDown", "End", "Enter"]) await press(key);
    expect(onValueChange).not.toHaveBeenCalled();
  });

  test("duplicate values and a value that is not an option each get one warning", async () => {
    const warnings = spyOnConsole("warn");
    render(
      <Field
        aria-label="list"
        placeholder="None"
        value="gone"
        options={[...listOf("a"), { value: "a", label: "twin" }]}
      />,
    );
    await until(warnings).toEqual([
      expect.stringContaining('list: "a" and "twin" have the same value, "a"'),
      expect.stringContaining('list: the value "gone" is not among its options'),
    ]);
    const { value, textContent, placeholder } = await control();
    expect(value || textContent || placeholder).toBe("gone");
  });

  test("when options change while it is open, the active row follows its option", async () => {
    const { rerender } = render(
      <Field defaultOpen defaultValue="a" aria-label="list" options={listOf("a", "b", "c")} />,
    );
    await expectActive("a");
    await press("ArrowDown");
    rerender(<Field defaultValue="a" aria-label="list" options={listOf("new", "a", "c", "b")} />);
    await expectActive("b");
    rerender(<Field defaultValue="a" aria-label="list" options={listOf("a")} />);
    await expectActive("a");
    await expectOpen("list");
  });

  test("labels stay text, and values keep their type", async () => {
    const onValueChange = vi.fn();
    const label = '<img src=x onerror="alert(1)">';
    render(<Field aria-label="list" options={[{ value: 0, label, group: label }]} onValueChange={onValueChange} />);
    await click(await control());
    await click(await get("[role=option]"));
    const { value, textContent } = await control();
    expect([value || textContent, document.querySelector("img")]).toEqual([label, null]);
    expect(onValueChange.mock.calls).toEqual([[0]]);
  });

  test("in a form it submits each value, validates and resets, controlled or not", async () => {
    function Form() {
      const [value, setValue] = useState<string | null>("a");
      return (
        <form>
          <Field
            id="one"
            aria-label="one"
            name="one"
            options={listOf("a", "b")}
            value={value}
            onValueChange={setValue}
          />
          <Field id="many" aria-label="many" name="many" required multiple options={listOf("a", "b")} />
          <Field aria-label="off" name="off" disabled required options={listOf("a")} />
        </form>
      );
    }
    render(<Form />);
    const form = document.querySelector("form")!;
    expect([formData(), form.checkValidity()]).toEqual([[["one", "a"]], false]);
    await click(await get("#one"));
    await click(await get("[aria-posinset='2']"));
    await click(await get("#many"));
    for (const at of [2, 1]) await click(await get(`[aria-posinset='${at}']`));
    expect([formData().join(" "), form.checkValidity()]).toEqual(["one,b many,b many,a", true]);
    form.reset();
    await until(formData).toEqual([["one", "a"]]);
  });

  test("Tab takes along only an option that the keys moved to", async () => {
    const onValueChange = vi.fn();
    render(
      <>
        <Field aria-label="list" options={listOf("a", "b")} onValueChange={onValueChange} />
        <button id="next">Next</button>
      </>,
    );
    await click(await control());
    await press("Tab");
    await expectFocus("#next");
    await expectOpen();
    await click(await control());
    for (const key of ["ArrowDown", "ArrowDown", "Tab"]) await press(key);
    await expectFocus("#next");
    expect(onValueChange.mock.calls).toEqual([["b"]]);
  });

  test("a long list with groups and rows of mixed heights is filled wherever it scrolls, and keeps its active row", async () => {
    const options = Array.from({ length: 5000 }, (_, value) => ({
      value,
      label: `Row ${value}`,
      group: `Group ${Math.floor(value / 7)}`,
    }));
    render(
      <Field
        aria-label="list"
        defaultValue={2500}
        options={options}
        renderOption={({ value, label }) => <span style={{ height: 20 + (value % 4) * 15 }}>{label}</span>}
      />,
    );
    await click(await control());
    const list = await get("[role=listbox]");
    const { x } = await centreOf(list);
    const isFilled = () => {
      const { top, bottom } = list.getBoundingClientRect();
      return [top + 12, (top + bottom) / 2, bottom - 12].every((y) =>
        document.elementFromPoint(x, y)?.closest("[data-row]"),
      );
    };
    const isActiveInView = () => {
      const [row, box] = [activeOption()!.getBoundingClientRect(), list.getBoundingClientRect()];
      return row.top >= box.top && row.bottom <= box.bottom;
    };
    await until(isActiveInView).toBe(true);
    for (const top of [0, 77_777, 1e9]) {
      list.scrollTop = top;
      await until(isFilled).toBe(true);
      await expectActive("Row 2500");
    }
    expect(list.querySelector("[aria-posinset='5000']")?.closest("[role=group]")?.ariaLabel).toBe("Group 714");
    for (const key of ["ArrowDown", "PageUp", "PageUp", "PageDown"]) {
      await press(key);
      await until(() => isActiveInView() && isFilled()).toBe(true);
    }
    await expectActive("Row 2491");
    expect(list.querySelectorAll("[role=option]").length).toBeLessThan(40);
  });

  test("a long list that is filtered or replaced while scrolled far shows its new rows", async () => {
    const rows = (count: number) => listOf(...Array.from({ length: count }, (_, at) => `${count} ${at}`));
    const { rerender } = render(<Field defaultOpen aria-label="list" options={rows(3000)} />);
    const list = await get("[role=listbox]");
    list.scrollTop = 50_000;
    await until(() => list.querySelector("[aria-posinset='5']")).toBeNull();
    rerender(<Field aria-label="list" options={rows(150)} />);
    const { x, y } = await centreOf(list);
    await until(() => document.elementFromPoint(x, y)?.textContent).toMatch(/^150 \d+$/);
  });
});

describe("Combobox", () => {
  test("emptying the text clears the choice on leaving, but not on Escape", async () => {
    const onValueChange = vi.fn();
    render(<Combobox aria-label="list" options={listOf("a")} defaultValue="a" onValueChange={onValueChange} />);
    const input = await control();
    for (const leave of [pressEscape, clickOutside]) {
      expect(input.value).toBe("a");
      input.select();
      input.focus();
      await press("Backspace");
      await leave();
    }
    expect([input.value, onValueChange.mock.calls]).toEqual(["", [[null]]]);
  });

  test("with options from a server, the choice outlives the list", async () => {
    const warnings = spyOnConsole("warn");
    function Search() {
      const [text, setText] = useState("");
      return <Combobox aria-label="list" filter={false} options={listOf(`${text}!`)} onInputChange={setText} />;
    }
    render(<Search />);
    await click(await control());
    await type("ice");
    await press("Enter");
    await expectOpen();
    expect([(await control()).value, warnings()]).toEqual(["ice!", []]);
  });

  test("Enter pressed while a long search is running picks its first match, never an earlier one's", async () => {
    const onValueChange = vi.fn();
    const options = listOf(...Array.from({ length: 50_000 }, (_, at) => `n${at}`), "zebra");
    render(<Combobox aria-label="list" options={options} onValueChange={onValueChange} />);
    const input = await control();
    await click(input);
    document.execCommand("insertText", false, "zeb");
    await Promise.resolve();
    input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true }));
    await until(() => onValueChange.mock.calls).toEqual([["zebra"]]);
  });
});
