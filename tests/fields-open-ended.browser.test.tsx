import { createRef, useState } from "react";
import { Combobox, Dropdown, useAsyncOptions, type FieldHandle, type Option, type OptionsPage } from "ttl-workbench";
import { click, press, pressEscape, type } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { chips, control, expectActive, formData, listed, listOf, metals, option, shown } from "./support/fields";
import { expectFocus, expectOpen, get, render, until } from "./support/render";
import { fakeServer } from "./support/server";

const focus = async () => (await control()).focus();

describe.each([
  ["Dropdown", Dropdown],
  ["Combobox", Combobox as typeof Dropdown],
])("%s", (_, Field) => {
  test("its notes describe it, an error makes it invalid, and its ref focuses it", async () => {
    const ref = createRef<FieldHandle>();
    const props = { ref, label: "Metal", options: metals, description: "For the blade" };
    const { rerender } = render(<Field {...props} />);
    expect((await control()).ariaInvalid).toBeNull();
    rerender(<Field {...props} error="Choose one" />);
    await expect.element(await control()).toHaveAccessibleDescription("Choose one For the blade");
    expect((await control()).ariaInvalid).toBe("true");
    ref.current!.focus();
    await expectFocus("[role=combobox]");
    await expectOpen();
  });

  test("its clear button empties it, tells the owner and the form, and leaves the focus on it", async () => {
    const [onValueChange, onChange] = [vi.fn(), vi.fn()];
    render(
      <form onChange={onChange}>
        <Field clearable label="Metal" name="metal" options={metals} defaultValue="tin" onValueChange={onValueChange} />
      </form>,
    );
    await click(await get("[aria-label=Clear]"));
    await expectFocus("[role=combobox]");
    await expectOpen();
    expect([shown(), formData(), onValueChange.mock.calls, onChange.mock.calls.length]).toEqual([
      "",
      [["metal", ""]],
      [[null]],
      1,
    ]);
    expect(document.querySelector("[aria-label=Clear]")).toBeNull();
  });
});

test("Backspace clears a Dropdown only if it is clearable", async () => {
  const onValueChange = vi.fn();
  const props = { label: "Metal", options: metals, defaultValue: ["tin", "iron"], onValueChange };
  const { rerender } = render(<Dropdown multiple {...props} />);
  await focus();
  await press("Backspace");
  rerender(<Dropdown multiple clearable {...props} />);
  await focus();
  await press("Backspace");
  await press("Backspace");
  expect(onValueChange.mock.calls).toEqual([[[]]]);
});

test("free text is the value as it is typed: Escape keeps it, Enter submits it, and an arrow takes a suggestion", async () => {
  const submitted: unknown[] = [];
  render(
    <form onSubmit={(event) => void (event.preventDefault(), submitted.push(formData()[0][1]))}>
      <Combobox freeText label="Metal" name="metal" options={metals} />
    </form>,
  );
  await focus();
  await type("Ti");
  await pressEscape();
  expect(shown()).toBe("Ti");
  await press("Backspace");
  await until(listed).toEqual(["Tin"]);
  await press("Enter");
  await type("i");
  await press("ArrowDown");
  await press("Enter");
  await press("Enter");
  expect([submitted, shown()]).toEqual([["T", "tin"], "Tin"]);
});

test("tags are made of any text, once each, and a listed label picks its option", async () => {
  render(
    <form>
      <Combobox multiple freeText label="Tags" name="tag" options={metals} defaultValue={["saved"]} />
    </form>,
  );
  await focus();
  for (const text of ["<i> ", "TIN", "tin"]) {
    await type(text);
    await press("Enter");
  }
  expect([chips(), formData().map(([, value]) => value)]).toEqual([
    ["saved", "<i>", "Tin"],
    ["saved", "<i>", "tin"],
  ]);
  await press("Control+a");
  await type("ir");
  await until(listed).toEqual(["Iron", "Add “ir”"]);
  await expectActive("Add “ir”");
});

test("onCreate may be async: it runs once, shows a failure, and its option joins the choice as that is by then", async () => {
  const server = fakeServer<Option>();
  const onCreate = (text: string) => server.load(text, { signal: AbortSignal.any([]) });
  render(<Combobox multiple label="Tags" options={metals} defaultValue={["tin", "iron"]} onCreate={onCreate} />);
  await focus();
  await type("Zn");
  await press("Enter");
  await press("Enter");
  (await server.asked("Zn")).reject(new Error("That name is taken"));
  await expectActive("That name is taken");
  await press("Enter");
  await click(await get("[aria-label='Remove Tin']"));
  (await server.asked("Zn")).resolve({ value: "30", label: "Zinc" });
  await until(chips).toEqual(["Iron", "Zinc"]);
  expect([shown(), server.waiting]).toEqual(["", []]);
});

test("a controlled text is shown and searched as its owner says", async () => {
  function Owner() {
    const [text, setText] = useState("co");
    return (
      <Combobox
        label="Metal"
        options={metals}
        inputValue={text}
        onInputChange={(next) => setText(next.replace(/\d/g, ""))}
      />
    );
  }
  render(<Owner />);
  await focus();
  await press("End");
  await type("1p");
  await until(listed).toEqual(["Copper"]);
  expect(shown()).toBe("cop");
  await press("Enter");
  await until(shown).toBe("Copper");
});

describe("useAsyncOptions", () => {
  function renderSearch() {
    const server = fakeServer<Option[] | OptionsPage<Option, number>>();
    function Search() {
      const search = useAsyncOptions<Option, number>(server.load, { delay: 0, initialOptions: listOf("Saved") });
      return <Combobox label="User" defaultValue="saved" {...search} />;
    }
    render(<Search />);
    return server;
  }
  const pageOf = (from: number) => listOf(...Array.from({ length: 60 }, (_, at) => `User ${from + at}`));

  test("it asks only once opened, a late answer never wins, and a failure can be tried again", async () => {
    const server = renderSearch();
    await focus();
    await press("Control+a");
    expect([shown(), server.waiting]).toEqual(["Saved", []]);
    await type("a");
    const slow = await server.asked("a");
    await type("d");
    await press("Enter");
    (await server.asked("ad")).reject(new Error("Down"));
    slow.resolve(listOf("Alan"));
    await until(listed).toEqual(["Could not load. Try again"]);
    await press("Enter");
    (await server.asked("ad")).resolve(listOf("Ada"));
    await expectActive("Ada");
    await press("Enter");
    await expectOpen();
    expect([shown(), slow.signal.aborted, server.waiting]).toEqual(["Ada", true, []]);
  });

  test("the next page loads when its row is reached, by key or by scrolling, and the list keeps its place", async () => {
    const server = renderSearch();
    await click(await control());
    (await server.asked("")).resolve({ options: pageOf(0), cursor: 60 });
    await option("Load more");
    const list = await get("[role=listbox]");
    expect(server.waiting).toEqual([]);
    list.scrollTop = list.scrollHeight;
    const second = await server.asked("");
    const place = list.scrollTop;
    second.resolve({ options: pageOf(60), cursor: 120 });
    await option("User 60");
    expect([second.cursor, list.scrollTop]).toEqual([60, place]);
    await press("ArrowUp");
    (await server.asked("")).resolve({ options: pageOf(120) });
    await expectActive("User 120");
  });
});
