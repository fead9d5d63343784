import { createRef, startTransition, useState, type ComponentProps, type ReactNode } from "react";
import { createPortal, requestFormReset } from "react-dom";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { Combobox, Dropdown, Menu, MenuRadioGroup, MenuRadioItem, TtlRoot, type TtlHandle } from "ttl-workbench";
import { click, press, type } from "ttl-workbench/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { send } from "./support/devices";
import { control, formData, metals, option, pick, shown } from "./support/fields";
import { expectOpen, get, render, until } from "./support/render";

const metal = { "aria-label": "Metal", name: "metal", options: metals };

/** Records each of the form's native events of these types, with what the form would submit at that moment. */
function recordEvents(...types: string[]) {
  const events: string[] = [];
  for (const type of types)
    document.querySelector("form")!.addEventListener(type, ({ target }) => {
      events.push(`${type} ${(target as HTMLSelectElement).name}: ${formData().join(" ")}`);
    });
  return events;
}

describe.each([
  ["Dropdown", Dropdown],
  ["Combobox", Combobox as typeof Dropdown],
])("%s", (_, Field) => {
  function Controlled({ start = "copper", ...rest }: { start?: string; form?: string }) {
    const [value, setValue] = useState(start);
    return <Field {...metal} {...rest} value={value} onValueChange={setValue} />;
  }

  test("a pick sends input and change once, and a repeated pick, code and a reset send none", async () => {
    const onChange = vi.fn();
    const page = (value?: string) => (
      <form onChange={({ target }) => onChange(target.name, target.value)}>
        <Field {...metal} value={value} />
      </form>
    );
    const { rerender } = render(page());
    const events = recordEvents("input", "change");
    await pick("Silver");
    await pick("Silver");
    document.querySelector("form")!.reset();
    rerender(page("tin"));
    await until(formData).toEqual([["metal", "tin"]]);
    expect(events).toEqual(["input metal: metal,silver", "change metal: metal,silver"]);
    expect(onChange.mock.calls).toEqual([["metal", "silver"]]);
  });

  test("with several, each toggle is a change", async () => {
    render(
      <form>
        <Field {...metal} multiple defaultValue={["tin"]} />
      </form>,
    );
    const events = recordEvents("change");
    for (const label of ["Iron", "Tin", "Iron"]) await pick(label);
    expect(events).toEqual(["change metal: metal,tin metal,iron", "change metal: metal,iron", "change metal: "]);
  });

  test("the form hears of a pick that removes the field, or that its owner refuses", async () => {
    function Page() {
      const [isEditing, setEditing] = useState(true);
      return (
        <form>{isEditing && <Field {...metal} value="tin" onValueChange={(to) => setEditing(to !== "iron")} />}</form>
      );
    }
    render(<Page />);
    const events = recordEvents("change");
    await pick("Silver");
    await until(formData).toEqual([["metal", "tin"]]);
    await pick("Iron");
    expect(events).toEqual(["change metal: metal,silver", "change metal: metal,iron"]);
  });

  test("the server's HTML submits the value before any script runs", () => {
    const form = document.createElement("form");
    form.innerHTML = renderToString(
      <TtlRoot>
        <Field {...metal} multiple defaultValue={["tin", "iron"]} />
      </TtlRoot>,
    );
    expect(new FormData(form).getAll("metal")).toEqual(["tin", "iron"]);
  });

  describe("React's own reset leaves a controlled value alone, and restores an uncontrolled one", () => {
    const pages: Record<string, (form: ComponentProps<"form">) => ReactNode> = {
      "after the form's action": (form) => (
        <form {...form} action={async () => {}}>
          <Controlled />
          <button id="go">Go</button>
        </form>
      ),
      "after a button's action": (form) => (
        <form {...form}>
          <Controlled />
          <button id="go" formAction={() => {}}>
            Go
          </button>
        </form>
      ),
      "for a field outside its form": (form) => (
        <>
          <Controlled form="form" />
          <form {...form} action={async () => {}}>
            <button id="go">Go</button>
          </form>
        </>
      ),
      "on request, in a form with no action": (form) => (
        <form {...form}>
          <Controlled />
          <button
            id="go"
            type="button"
            onClick={({ currentTarget }) => startTransition(() => requestFormReset(currentTarget.form!))}
          >
            Go
          </button>
        </form>
      ),
    };
    test.each(Object.entries(pages))("%s", async (_, page) => {
      render(
        <>
          {page({ id: "form" })}
          <Field id="free" aria-label="Free" name="free" form="form" options={metals} defaultValue="iron" />
          <button type="reset" form="form">
            Reset
          </button>
        </>,
      );
      for (const field of document.querySelectorAll("[role=combobox]")) {
        await click(field);
        await click(await option("Silver"));
      }
      await until(() => formData().join(" ")).toBe("metal,silver free,silver");
      await click(await get("#go"));
      await until(() => formData().join(" ")).toBe("metal,silver free,iron");
      await click(await get("[type=reset]"));
      await until(() => formData().join(" ")).toBe("metal,copper free,iron");
      await click(document.querySelector("[role=combobox]")!);
      await click(await option("Tin"));
      document.querySelector("form")!.reset();
      await until(() => formData().join(" ")).toBe("metal,copper free,iron");
    });
  });

  test("a hydrated field outside its form keeps its value through a server action", async () => {
    const address = { name: "$ACTION_ID_1", action: "", method: "POST", encType: "multipart/form-data", data: null };
    const save = Object.assign(async () => {}, { $$FORM_ACTION: () => address });
    const page = (
      <TtlRoot>
        <Controlled form="form" />
        <form id="form" action={save}>
          <input aria-label="Note" />
          <button id="go">Go</button>
        </form>
      </TtlRoot>
    );
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(page);
    const root = hydrateRoot(container, page);
    onTestFinished(() => (root.unmount(), container.remove()));
    await pick("Tin");
    const note = (await get("[aria-label=Note]")) as HTMLInputElement;
    note.value = "typed";
    await click(await get("#go"));
    await until(() => note.value).toBe("");
    await press("Shift");
    expect(shown()).toBe("Tin");
  });

  test("a reset button works while an action is running", async () => {
    let finish = () => {};
    render(
      <form action={() => new Promise<void>((resolve) => (finish = resolve))}>
        <Controlled />
        <button id="save">Save</button>
        <input type="reset" />
      </form>,
    );
    onTestFinished(() => finish());
    await pick("Tin");
    for (const selector of ["#save", "[type=reset]"]) await click(await get(selector));
    await until(shown).toBe("Copper");
  });

  test("a reset is heard in a shadow root", async () => {
    const host = document.body.appendChild(document.createElement("div"));
    onTestFinished(() => host.remove());
    const root = host.attachShadow({ mode: "open" });
    const onValueChange = vi.fn();
    const field = <Field {...metal} value="tin" defaultValue="iron" onValueChange={onValueChange} />;
    render(createPortal(<form>{field}</form>, root));
    root.querySelector("form")!.reset();
    expect(onValueChange.mock.calls).toEqual([["iron"]]);
  });

  describe("the browser's autofill", () => {
    const countries = [
      { value: 1, label: "Canada" },
      { value: 2, label: "United States" },
    ];
    async function autofill() {
      await click(await get("#person"));
      const { result } = await send("Runtime.evaluate", {
        expression: `document.querySelector("iframe[data-vitest]").contentDocument.getElementById("person")`,
      });
      const { node } = await send("DOM.describeNode", { objectId: (result as { objectId: string }).objectId });
      const { frameTree } = await send("Page.getFrameTree");
      const address = { NAME_FULL: "A Hunter", ADDRESS_HOME_CITY: "Kamura", ADDRESS_HOME_COUNTRY: "US" };
      await send("Autofill.trigger", {
        fieldId: (node as { backendNodeId: number }).backendNodeId,
        frameId: (frameTree as { childFrames: { frame: { id: string } }[] }).childFrames.at(-1)?.frame.id,
        address: { fields: Object.entries(address).map(([name, value]) => ({ name, value })) },
      });
      await until(() => formData()[1]).toEqual(["city", "Kamura"]);
    }
    function renderAddress() {
      const onValueChange = vi.fn();
      render(
        <form>
          <input id="person" aria-label="Name" name="name" autoComplete="name" />
          <input aria-label="City" name="city" autoComplete="address-level2" />
          <Field label="Country" name="country" autoComplete="country" {...{ options: countries, onValueChange }} />
        </form>,
      );
      return onValueChange;
    }

    test("chooses an option by its label, and opens nothing", async () => {
      const onValueChange = renderAddress();
      await autofill();
      await until(shown).toBe("United States");
      expect([formData()[2], onValueChange.mock.calls]).toEqual([["country", "2"], [[2]]]);
      await expectOpen();
      expect(document.activeElement?.id).toBe("person");
    });

    test("does not overrule the user's pick", async () => {
      renderAddress();
      await pick("Canada");
      await autofill();
      expect([shown(), formData()[2]]).toEqual(["Canada", ["country", "1"]]);
    });
  });

  test("a value is shown and submitted before its options load, and if they lack it", async () => {
    vi.spyOn(console, "warn").mockImplementationOnce(() => {});
    const page = (options: typeof metals) => (
      <form>
        <Field {...metal} required options={options} value="zinc" />
      </form>
    );
    const { rerender } = render(page([]));
    const form = document.querySelector("form")!;
    expect([formData(), form.checkValidity()]).toEqual([[["metal", "zinc"]], true]);
    rerender(page(metals));
    expect([formData(), form.checkValidity()]).toEqual([[["metal", "zinc"]], true]);
    expect(shown()).toBe("zinc");
  });

  describe("when disabled it takes no pick", () => {
    test.each(["prop", "fieldset"])("by its %s, while its owner holds it open", async (by) => {
      const onValueChange = vi.fn();
      render(
        <fieldset disabled={by === "fieldset"}>
          <Field {...metal} open disabled={by === "prop"} onValueChange={onValueChange} />
        </fieldset>,
      );
      await click(await option("Tin"));
      expect([shown(), onValueChange.mock.calls]).toEqual(["", []]);
    });

    test("by a fieldset, after it opened", async () => {
      const onValueChange = vi.fn();
      render(
        <fieldset>
          <Field {...metal} onValueChange={onValueChange} />
        </fieldset>,
      );
      await click(await control());
      document.querySelector("fieldset")!.disabled = true;
      await click(await option("Tin"));
      expect([shown(), onValueChange.mock.calls]).toEqual(["", []]);
    });

    test("and its list closes, however it was opened", async () => {
      const handle = createRef<TtlHandle>();
      const onOpenChange = vi.fn();
      const { rerender } = render(<Field {...metal} defaultOpen />);
      await expectOpen("Metal");
      rerender(<Field {...metal} disabled ref={handle} onOpenChange={onOpenChange} />);
      await get("[aria-expanded=false]");
      handle.current!.makeVisible();
      await until(() => onOpenChange.mock.calls.map(([open]) => open)).toEqual([false, true, false]);
    });
  });
});

test("a Combobox's search text is no change to its form, but its own onChange hears it", async () => {
  const [onFormChange, onChange] = [vi.fn(), vi.fn()];
  render(
    <form onChange={onFormChange}>
      <Combobox {...metal} onChange={onChange} />
      <button>Next</button>
    </form>,
  );
  const events = recordEvents("change");
  await click(await control());
  await type("sil");
  await press("Tab");
  await until(shown).toBe("Silver");
  expect([events, onFormChange.mock.calls.length]).toEqual([["change metal: metal,silver"], 1]);
  expect(onChange).toHaveBeenCalledTimes(3);
});

test("a Combobox that a server filters submits the values that it has not listed", async () => {
  render(
    <form>
      <Combobox {...metal} multiple filter={false} defaultValue={["zinc"]} />
    </form>,
  );
  await pick("Tin");
  await until(() => formData().join(" ")).toBe("metal,zinc metal,tin");
});

test("a menu's radio group that is set back to undefined has no choice", async () => {
  function Page() {
    const [value, setValue] = useState<string>();
    return (
      <Menu defaultOpen aria-label="Sort" trigger={<button>Sort</button>}>
        <MenuRadioGroup value={value} onValueChange={(next) => setValue(next === "none" ? undefined : next)}>
          {["name", "none"].map((each) => (
            <MenuRadioItem key={each} id={each} value={each} closeOnSelect={false}>
              {each}
            </MenuRadioItem>
          ))}
        </MenuRadioGroup>
      </Menu>
    );
  }
  render(<Page />);
  const checked = () => document.querySelector("[aria-checked=true]")?.id;
  await click(await get("#name"));
  await until(checked).toBe("name");
  await click(await get("#none"));
  await until(checked).toBeUndefined();
});
