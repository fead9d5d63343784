import { useState, type ComponentProps, type ReactNode } from "react";
import { Combobox, Modal, PopupClose, type Option } from "ttl-workbench";
import { click, press, type } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { chips, control, listOf, metals, shown } from "./support/fields";
import { expectOpen, get, render, until } from "./support/render";
import { fakeServer } from "./support/server";

// A submit waits for the options that are being created.

function setUp() {
  const server = fakeServer<Option>();
  const saves: string[] = [];
  const onCreate = (text: string) => server.load(text, { signal: AbortSignal.any([]) });
  const save = (data: FormData) => void saves.push(new URLSearchParams(data as never).toString());
  const Tags = (props: object) => (
    <Combobox
      multiple
      freeText
      aria-label="Tags"
      name="tag"
      options={[]}
      placement="end"
      {...{ onCreate }}
      {...props}
    />
  );
  const Form = ({ children, ...props }: ComponentProps<"form">) => (
    <form
      style={{ width: 200 }}
      onSubmit={(event) => {
        if (props.action) return;
        event.preventDefault();
        save(new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter));
      }}
      {...props}
    >
      <button id="draft" name="as" value="draft">
        Draft
      </button>
      <button id="publish" name="as" value="public">
        Publish
      </button>
      {children}
    </form>
  );
  const answer = async (text: string) => (await server.asked(text)).resolve(listOf(text)[0]);
  return { server, saves, save, answer, Tags, Form };
}

async function start(ui: ReactNode, text = "red") {
  const page = render(ui);
  (await control()).focus();
  await type(text);
  return page;
}

const form = () => document.querySelector("form")!;

/** Lets any submit go that was going to. */
async function settled() {
  await until(() => document.querySelector("[data-loading]")).toBeNull();
  await new Promise((resolve) => setTimeout(resolve));
}

test.each([false, true])(
  "Save goes once, with the tag and the last button pressed; by an action: %s",
  async (byAction) => {
    const { saves, save, answer, Tags, Form } = setUp();
    await start(
      <Form {...(byAction && { action: save })}>
        <Tags required />
      </Form>,
    );
    for (const id of ["#draft", "#publish"]) await click(await get(id));
    expect(saves).toEqual([]);
    await answer("red");
    await settled();
    await until(() => saves).toEqual(["as=public&tag=red"]);
  },
);

test("requestSubmit waits too, and the owner's state has the tag by then", async () => {
  const { answer, Tags } = setUp();
  const saved = vi.fn();
  function Page() {
    const [value, setValue] = useState([]);
    return (
      <form onSubmit={(event) => (event.preventDefault(), saved(value))}>
        <Tags value={value} onValueChange={setValue} />
      </form>
    );
  }
  await start(<Page />);
  form().requestSubmit();
  await type("bl");
  await answer("red");
  await until(() => saved.mock.calls).toEqual([[["red"]]]);
  expect(shown()).toBe("bl");
});

test.each([
  ["a whole label is chosen", "tin", {}, "&tag=tin"],
  ["a whole label joins several", "TIN", { multiple: true, defaultValue: ["iron"] }, "&tag=iron&tag=tin"],
  ["a label that is chosen stays", "iron", { multiple: true, defaultValue: ["iron"] }, "&tag=iron"],
  ["part of a label is only a search", "ti", {}, "&tag="],
  ["a new label is created", "zinc", { multiple: true }, "&tag=zinc"],
])("on Save with no free text, %s", async (_, text, props, wanted) => {
  const { saves, Tags, Form } = setUp();
  const onCreate = async (label: string) => listOf(label)[0];
  await start(
    <Form>
      <Tags multiple={false} freeText={false} options={metals} onCreate={onCreate} {...props} />
    </Form>,
    text,
  );
  await click(await get("#draft"));
  await until(() => saves).toEqual([`as=draft${wanted}`]);
});

test("a single choice that is being created is waited for", async () => {
  const { saves, answer, Tags, Form } = setUp();
  await start(
    <Form>
      <Tags multiple={false} freeText={false} />
    </Form>,
  );
  await press("Enter");
  await click(await get("#draft"));
  await answer("red");
  await until(() => saves).toEqual(["as=draft&tag=red"]);
});

test.each([
  ["answered", ["as=draft&tag=red&more=blue"]],
  ["refused", []],
])("it waits for every field, the first being %s", async (how, wanted) => {
  const { server, saves, answer, Tags, Form } = setUp();
  render(
    <Form>
      <Tags />
      <Tags name="more" />
    </Form>,
  );
  for (const [at, text] of ["red", "blue"].entries()) {
    document.querySelectorAll("input")[at].focus();
    await type(text);
  }
  await click(await get("#draft"));
  if (how === "answered") await answer("red");
  else (await server.asked("red")).reject(new Error("Refused"));
  await answer("blue");
  await settled();
  await until(() => saves).toEqual(wanted);
});

test.each<[string, () => unknown]>([
  ["later", () => new Promise((_, reject) => setTimeout(reject, 0, new Error("Refused")))],
  ["in a promise", () => Promise.reject(new Error("Refused"))],
  ["at once", () => JSON.parse("Refused")],
])("a creation that fails %s stops that Save and is shown, and the next Save goes", async (_, onCreate) => {
  const { saves, Tags, Form } = setUp();
  await start(
    <Form>
      <Tags onCreate={onCreate} />
    </Form>,
  );
  await click(await get("#draft"));
  expect((await get("[role=alert]")).textContent).toMatch(/^red: /);
  await settled();
  expect(saves).toEqual([]);
  await click(await get("#publish"));
  await until(() => saves).toEqual(["as=public"]);
});

test("the second half of a double click does not save past a failure of the first", async () => {
  const { saves, Tags, Form } = setUp();
  await start(
    <Form>
      <Tags onCreate={() => Promise.reject(new Error("Refused"))} />
    </Form>,
  );
  const button = await get("#draft");
  await click(button);
  await get("[role=alert]");
  await settled();
  button.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, detail: 2 }));
  expect(saves).toEqual([]);
});

test.each(["a reset", "unmounting the field"])("%s calls it off", async (how) => {
  const { saves, answer, Tags, Form } = setUp();
  const { rerender } = await start(
    <Form>
      <Tags />
    </Form>,
  );
  await click(await get("#draft"));
  if (how === "a reset") form().reset();
  else rerender(<Form />);
  await answer("red");
  await settled();
  expect([saves, chips()]).toEqual([[], []]);
  await click(await get("#publish"));
  await until(() => saves).toEqual(["as=public"]);
});

test.each([
  [false, []],
  [true, ["as=draft&tag=red"]],
])("the form is validated when it goes, unless noValidate: %s", async (noValidate, wanted) => {
  const { saves, answer, Tags, Form } = setUp();
  await start(
    <Form noValidate={noValidate}>
      <input aria-label="Name" required defaultValue="Ash" />
      <Tags />
    </Form>,
  );
  await click(await get("#draft"));
  document.querySelector("input")!.value = "";
  await answer("red");
  await settled();
  await until(() => saves).toEqual(wanted);
});

test("a Save in PopupClose closes its popup once it has gone", async () => {
  const { saves, answer, Tags, Form } = setUp();
  await start(
    <Modal title="modal" defaultOpen>
      <Form>
        <PopupClose>
          <button id="save" type="submit" aria-label="Save" />
        </PopupClose>
        <Tags />
      </Form>
    </Modal>,
  );
  await click(await get("#save"));
  await expectOpen("modal");
  await answer("red");
  await expectOpen();
  expect(saves).toEqual(["tag=red"]);
});
