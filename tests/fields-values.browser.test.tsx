import { userEvent as simulated } from "@testing-library/user-event";
import { userEvent } from "@vitest/browser/context";
import { Activity, useState } from "react";
import { Combobox, Dropdown, useAsyncOptions, type Option, type OptionsPage } from "ttl-workbench";
import { click, clickOutside, press, pressEscape, type } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { chips, control, expectActive, formData, listed, listOf, metals, option, pick, shown } from "./support/fields";
import { expectOpen, get, render, spyOnConsole, until } from "./support/render";
import { fakeServer } from "./support/server";

const sent = () => formData().map(([, value]) => value);

function renderField(props: object, Field: unknown = Combobox) {
  const Any = Field as React.ComponentType<object>;
  render(
    <form>
      <Any aria-label="Field" name="field" options={metals} {...props} />
      <button type="button">Next</button>
    </form>,
  );
  document.querySelector<HTMLElement>("[role=combobox]")!.focus();
}

describe("a value that no option has", () => {
  test("is never given to the owner's renderers, and has a row by which one of several is removed", async () => {
    spyOnConsole("warn");
    const options = metals.map((each) => ({ ...each, mine: { name: each.label } }));
    const nameOf = ({ mine }: (typeof options)[0]) => mine.name;
    const renderers = { renderOption: nameOf, renderValue: (all: typeof options) => all.map(nameOf).join() };
    renderField({ multiple: true, options, defaultValue: ["zinc", "tin"], ...renderers }, Dropdown);
    expect([shown(), sent()]).toEqual(["zinc, Tin", ["zinc", "tin"]]);
    await pick("zinc");
    await until(sent).toEqual(["tin"]);
  });

  test("keeps the label that it had", async () => {
    const { rerender } = render(<Dropdown aria-label="Metal" options={metals} value="tin" />);
    rerender(<Dropdown aria-label="Metal" options={listOf("Gold")} value="tin" />);
    expect(shown()).toBe("Tin");
  });
});

describe("Enter and Tab", () => {
  test.each([
    [["Female", "Male"], "Male", "Male"],
    [["Female", "Male"], "male ", "Male"],
    [["ma", "má"], "má", "má"],
    [["má", "ma"], "ma", "ma"],
    [["ma", "mái"], "má", "mái"],
    [["Cafeteria", "Café"], "cafe", "Café"],
    [["US", "us"], "us", "us"],
  ])("of %j, %s takes %s", async (labels, text, wanted) => {
    renderField({ options: labels.map((label) => ({ value: label, label })) });
    await type(text);
    await press("Tab");
    await until(sent).toEqual([wanted]);
  });

  test("no other option stands in for a disabled one that was typed", async () => {
    renderField({ options: [...listOf("Female"), { value: "male", label: "Male", disabled: true }] });
    await type("Male");
    await press("Tab");
    await expectOpen();
    expect(sent()).toEqual([""]);
  });

  test("a Dropdown's type-ahead tells accents apart", async () => {
    renderField({ options: listOf("ma", "má") }, Dropdown);
    // The driver has no key for "á".
    const button = await control();
    for (const key of "má") button.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    await press("Enter");
    await until(sent).toEqual(["má"]);
  });

  test("an early Enter in a long list is not lost to the next key", async () => {
    const options = Array.from({ length: 5000 }, (_, at) => ({ value: `${at}`, label: `Part ${at}.` }));
    renderField({ options });
    const input = await control();
    // In one task, so that no slice of the filtering can come between.
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")!.set!.call(input, "4321.");
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    for (const key of ["Enter", "Tab"]) input.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    await until(sent).toEqual(["4321"]);
  });

  describe.each([false, true])("with an owner that searches, and loading %s", (usesLoading) => {
    function renderOwner(tellsText = false) {
      const server = fakeServer<Option[]>();
      function Owner() {
        const [options, setOptions] = useState(metals);
        const [loading, setLoading] = useState(false);
        const [answered, setAnswered] = useState("");
        async function search(text: string) {
          setLoading(usesLoading);
          setOptions(await server.load(text, { signal: AbortSignal.any([]) }));
          setAnswered(text);
          setLoading(false);
        }
        return (
          <Combobox
            aria-label="Field"
            filter={false}
            optionsFor={tellsText ? answered : undefined}
            {...{ options, loading }}
            onInputChange={(text) => void search(text)}
          />
        );
      }
      render(<Owner />);
      document.querySelector("input")!.focus();
      return server;
    }

    test.each([
      ["apx", "ap", ["Apple", "Apricot"]],
      ["cher", "c", ["Cocoa"]],
      ["nyx", "ny", ["New York"]],
      ["male", "m", ["Female"]],
    ])("for %s, a late answer to %s is not taken", async (text, earlier, labels) => {
      const server = renderOwner();
      await type(text);
      (await server.asked(earlier)).resolve(listOf(...labels));
      await until(listed).toEqual(labels);
      await press("Enter");
      await press("Tab");
      await expectOpen();
      expect(shown()).toBe("");
    });

    test("a row that the text names is taken", async () => {
      const server = renderOwner();
      await type("yo n");
      (await server.asked("yo n")).resolve(listOf("Lyon", "New York"));
      await expectActive("New York");
      await press("Enter");
      await until(shown).toBe("New York");
    });

    test("with optionsFor, the answer is taken whatever its labels, and no other", async () => {
      const server = renderOwner(true);
      await type("nyc");
      (await server.asked("ny")).resolve(listOf("Albany"));
      await until(listed).toEqual(["Albany"]);
      await expectActive(undefined);
      (await server.asked("nyc")).resolve(listOf("New York"));
      await expectActive("New York");
    });
  });

  test("opening a paged list by a key is no move away from a choice on a later page", async () => {
    const server = fakeServer<OptionsPage<Option, string>>();
    function Paged() {
      const paged = useAsyncOptions(server.load, { delay: 0, initialOptions: [] });
      return <Combobox aria-label="Quest" {...paged} />;
    }
    render(<Paged />);
    (await control()).focus();
    await type("3");
    (await server.asked("3")).resolve({ options: listOf("Quest 300") });
    await expectActive("Quest 300");
    await press("Enter");
    await press("ArrowDown");
    (await server.asked("")).resolve({ options: listOf("Quest 1", "Quest 2") });
    await option("Quest 1");
    await press("Tab");
    await expectOpen();
    expect(shown()).toBe("Quest 300");
  });
});

describe("tags", () => {
  const tags = { multiple: true, freeText: true, defaultValue: ["solo"] };

  test.each<[string, () => Promise<void>, string[]]>([
    ["Tab keeps", () => press("Tab"), ["solo", "new"]],
    ["a press outside keeps", () => clickOutside(), ["solo", "new"]],
    ["Escape drops", () => pressEscape(), ["solo"]],
  ])("%s the text that was not entered", async (_, leave, wanted) => {
    renderField(tags);
    await type("new");
    await leave();
    await expectOpen();
    expect([sent(), shown()]).toEqual([wanted, ""]);
  });

  test.each(["a click", "code"])("a save by %s finds that text, though its chip moves the button", async (by) => {
    const saved = vi.fn();
    function Page() {
      const [value, setValue] = useState(["solo"]);
      return (
        <form style={{ width: 260 }} onSubmit={(event) => (event.preventDefault(), saved(value, sent()))}>
          <Combobox
            multiple
            freeText
            aria-label="Tags"
            name="tag"
            options={[]}
            placement="end"
            {...{ value }}
            onValueChange={setValue}
          />
          <button style={{ display: "block", marginTop: 90 }}>Save</button>
        </form>
      );
    }
    render(<Page />);
    (await control()).focus();
    const text = "a tag that takes a line";
    await type(text);
    if (by === "code") document.querySelector("form")!.requestSubmit();
    else await click(await get("form > button"));
    await until(() => saved.mock.calls).toEqual([
      [
        ["solo", text],
        ["solo", text],
      ],
    ]);
  });

  test.each<[string, string[]]>([
    ["red, TIN;red,, solo ,gold", ["red", "tin", "gold"]],
    ["Smith, J\r\nLee\tKim\r\n", ["Smith, J", "Lee", "Kim"]],
    ["Paris, Texas", ["paris, texas"]],
    ["one", ["one"]],
  ])("pasting %j adds %j in one change", async (text, added) => {
    const onValueChange = vi.fn();
    renderField({ ...tags, onValueChange, options: [...metals, ...listOf("Paris, Texas")] });
    await simulated.paste(text);
    await press("Tab");
    await until(() => onValueChange.mock.calls).toEqual([[["solo", ...added]]]);
    expect([sent(), shown()]).toEqual([["solo", ...added], ""]);
  });

  test("a long pasted list is created whole", async () => {
    const labels = Array.from({ length: 80 }, (_, at) => `tag${at}`);
    renderField({ ...tags, onCreate: async (text: string) => listOf(text)[0] });
    await simulated.paste(labels.join("\n"));
    await until(sent).toEqual(["solo", ...labels]);
  });

  test("a double click on Add, or on a chip's button, does one thing", async () => {
    renderField({ ...tags, defaultValue: ["copper", "solo"] });
    await type("zz");
    await userEvent.dblClick(await option("Add “zz”"));
    await until(chips).toEqual(["Copper", "solo", "zz"]);
    await userEvent.dblClick(await get("[aria-label='Remove solo']"));
    await until(chips).toEqual(["Copper", "zz"]);
  });

  test("Space and Enter remove nothing, and a tag that is typed again is listed", async () => {
    renderField({ ...tags, defaultValue: ["copper", "solo"] });
    await type(" ");
    await press("Enter");
    await type("solo");
    await until(listed).toEqual(["solo"]);
    await press("Enter");
    expect([chips(), shown()]).toEqual([["Copper", "solo"], ""]);
  });

  test("neither Backspace nor Clear removes a disabled option, which has no button", async () => {
    const options = [{ value: "owner", label: "Owner", disabled: true }, ...metals];
    renderField({ multiple: true, clearable: true, options, defaultValue: ["iron", "tin", "owner"] });
    await press("Backspace");
    await until(chips).toEqual(["Iron", "Owner"]);
    await click(await get("[aria-label=Clear]"));
    await press("Backspace");
    expect([sent(), document.querySelector(".ttl-close")]).toEqual([["owner"], null]);
  });
});

describe("a slow onCreate", () => {
  async function create(props: object, ...texts: string[]) {
    const server = fakeServer<Option>();
    renderField({ ...props, onCreate: (text: string) => server.load(text, { signal: AbortSignal.any([]) }) });
    for (const text of texts) {
      await type(text);
      await press("Enter");
    }
    return Promise.all(texts.map((text) => server.asked(text)));
  }

  test("makes every tag, also when they are answered together", async () => {
    const requests = await create({ multiple: true }, "red", "blue");
    for (const { text, resolve } of requests) resolve({ value: text, label: text });
    await until(sent).toEqual(["red", "blue"]);
  });

  test("does not replace a later pick", async () => {
    const [request] = await create({}, "Tyn");
    await press("Control+a");
    await type("Tin");
    await press("Enter");
    request.resolve({ value: "tyn", label: "Tyn" });
    await press("Shift");
    expect([shown(), sent()]).toEqual(["Tin", ["tin"]]);
  });

  test("tells of a failure after the user has left", async () => {
    const [request] = await create({ multiple: true }, "red");
    await press("Tab");
    request.reject(new Error("Refused"));
    expect((await get("[role=alert]")).textContent).toBe("red: Refused");
  });
});

test("an emptied Combobox is empty for the Save that is clicked next", async () => {
  const saved = vi.fn();
  render(
    <form onSubmit={(event) => (event.preventDefault(), saved(sent()))}>
      <button>Save</button>
      <Combobox aria-label="Metal" name="metal" options={metals} defaultValue="tin" />
    </form>,
  );
  (await control()).select();
  (await control()).focus();
  await press("Backspace");
  await click(await get("form > button"));
  await until(() => saved.mock.calls).toEqual([[[""]]]);
});

test("a search that an Activity has interrupted is sent again", async () => {
  const server = fakeServer<Option[]>();
  function Search() {
    return <Combobox aria-label="Metal" {...useAsyncOptions(server.load, { delay: 0 })} />;
  }
  const page = (mode: "hidden" | "visible") => (
    <Activity mode={mode}>
      <Search />
    </Activity>
  );
  const { rerender } = render(page("visible"));
  (await control()).focus();
  await type("t");
  const first = await server.asked("t");
  rerender(page("hidden"));
  await until(() => first.signal.aborted).toBe(true);
  rerender(page("visible"));
  (await server.asked("t")).resolve(metals);
  await until(() => document.querySelector("[data-loading]")).toBeNull();
});
