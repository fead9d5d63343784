import { Component, type ReactNode } from "react";
import { ConfirmDialog, Menu, MenuItem, Modal, Popover, PopupClose, Tooltip } from "ttl-workbench";
import { click, press, pressEscape, type } from "ttl-workbench/testing";
import { describe, expect, test, vi } from "vitest";
import { catchUncaught, expectFocus, expectOpen, get, render, spyOnConsole, until } from "./support/render";

const button = (id: string) => <button id={id}>{id}</button>;

async function gapsAfterOpening(popup: ReactNode) {
  render(
    <div style={{ margin: 200 }} data-ttl-motion="reduced">
      {popup}
    </div>,
  );
  await click(await get("#trigger"));
  const [trigger, layer] = [await get("#trigger"), await get("[data-ttl-layer]")].map((each) =>
    each.getBoundingClientRect(),
  );
  return { below: Math.round(layer.top - trigger.bottom), right: Math.round(layer.left - trigger.right) };
}

describe("bad props", () => {
  test.each([
    [{ placement: null }, { below: 6 }, undefined],
    [{ placement: "right" }, { right: 6 }, undefined],
    [{ offset: "12" }, { below: 12 }, undefined],
    [{ placement: "bottomLeft" }, { below: 6 }, /^popover: placement "bottomLeft" does not exist/],
    [{ offset: "1rem" }, { below: 6 }, /^popover: offset must be a number of pixels, not "1rem"/],
  ])("%o", async (props, gaps, message) => {
    const warnings = spyOnConsole("warn");
    expect(
      await gapsAfterOpening(<Popover aria-label="popover" trigger={button("trigger")} {...(props as object)} />),
    ).toMatchObject(gaps);
    expect(warnings()).toEqual(message ? [expect.stringMatching(message)] : []);
  });

  const Plain = ({ onClick }: { onClick?: () => void }) => <button id="trigger" aria-label="Open" onClick={onClick} />;
  class Classic extends Component {
    render = () => <Plain {...this.props} />;
  }

  test.each([Plain, Classic])("a trigger that gives no element by its ref is found by its click", async (Trigger) => {
    expect(await gapsAfterOpening(<Popover aria-label="popover" trigger={<Trigger />} />)).toMatchObject({ below: 6 });
    await pressEscape();
    await expectFocus("#trigger");
  });

  test("one that is never clicked gets a warning", async () => {
    const warnings = spyOnConsole("warn");
    render(<Popover defaultOpen aria-label="popover" trigger={<Plain />} />);
    await until(warnings).toEqual([expect.stringMatching(/^popover: its trigger .* must pass on its ref/)]);
  });

  test.each([
    ["Popover: the trigger", <Popover key="" trigger={"Open" as never} />],
    [
      "modal: the trigger",
      <Modal
        key=""
        title="modal"
        trigger={
          <>
            <b />
            <i />
          </>
        }
      />,
    ],
    ["PopupClose: the child", <PopupClose key="">{"Done" as never}</PopupClose>],
  ])("%s must be one element", (start, element) => {
    const errors = catchUncaught();
    render(element);
    expect(errors).toEqual([expect.stringContaining(`${start} must be one element`)]);
  });

  test("a trigger that a condition leaves out is no trigger", async () => {
    render(<Modal defaultOpen title="modal" trigger={false as never} />);
    await expectOpen("modal");
  });
});

test.each([
  [Popover, "popup"],
  [Menu, "popup"],
  [Tooltip, "Text"],
])("closeOnOutside={false} holds on Tab: %#", async (Popup, name) => {
  render(
    <>
      <Popup defaultOpen closeOnOutside={false} ttlName={name} trigger={button("trigger")}>
        {Popup === Menu ? <MenuItem>Text</MenuItem> : "Text"}
      </Popup>
      {button("after")}
    </>,
  );
  if (Popup === Tooltip) (await get("#trigger")).focus();
  await press("Tab");
  await expectFocus("#after");
  await expectOpen(name);
});

test("onCancel is for the cancel button and Escape, and not for an answer of the owner's", async () => {
  const onCancel = vi.fn();
  render(
    <ConfirmDialog title="confirm" description="Save?" trigger={button("trigger")} onCancel={onCancel}>
      <PopupClose>{button("discard")}</PopupClose>
    </ConfirmDialog>,
  );
  const counts = [];
  for (const selector of ["#discard", "[data-variant=primary]", "[data-autofocus]", undefined]) {
    await click(await get("#trigger"));
    await (selector ? click(await get(selector)) : pressEscape());
    await expectOpen();
    counts.push(onCancel.mock.calls.length);
  }
  expect(counts).toEqual([0, 0, 1, 2]);
});

test("in an invalid form, a closing submit button waits, and a plain one beside it closes as a Cancel", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <Modal
      title="modal"
      trigger={button("trigger")}
      footer={
        <PopupClose>
          <button id="save" type="submit" form="form" aria-label="Save" />
        </PopupClose>
      }
    >
      <form id="form" onSubmit={onSubmit}>
        <input aria-label="Name" required />
        <PopupClose>{button("cancel")}</PopupClose>
      </form>
    </Modal>,
  );
  for (const id of ["#trigger", "#save"]) await click(await get(id));
  await expectOpen("modal");
  await type("Ash");
  await click(await get("#save"));
  await expectOpen();
  for (const id of ["#trigger", "#cancel"]) await click(await get(id));
  await expectOpen();
  expect(onSubmit).toHaveBeenCalledOnce();
});

test.each(["submit", undefined] as const)(
  "a Cancel with no type never saves, beside a Save of type %s",
  async (kind) => {
    const [onSubmit, onCancel] = [vi.fn((event) => event.preventDefault()), vi.fn()];
    render(
      <Modal title="modal" trigger={button("trigger")}>
        <form onSubmit={onSubmit}>
          <input aria-label="Name" />
          <PopupClose>
            <button id="cancel" aria-label="Cancel" onClick={onCancel} />
          </PopupClose>
          <button type={kind}>Save</button>
        </form>
      </Modal>,
    );
    for (const id of ["#trigger", "#cancel"]) await click(await get(id));
    await expectOpen();
    expect(onSubmit).not.toHaveBeenCalled();
    await click(await get("#trigger"));
    await press("Enter");
    expect([onSubmit.mock.calls.length, onCancel.mock.calls.length]).toEqual([1, 1]);
  },
);

function renderClosers(...labels: string[]) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <Modal title="modal" trigger={button("trigger")}>
      <form onSubmit={onSubmit}>
        <input aria-label="Name" />
        {labels.map((label) => (
          <PopupClose key={label}>
            <button id={label}>{label}</button>
          </PopupClose>
        ))}
      </form>
    </Modal>,
  );
  return onSubmit;
}

test.each([
  ["Cancel", "Save"],
  ["Save", "Cancel"],
])("of %s and %s, both closing and with no type, only Save saves", async (...labels) => {
  const onSubmit = renderClosers(...labels);
  const counts = [];
  for (const id of ["#Cancel", "#Save", undefined]) {
    await click(await get("#trigger"));
    await (id ? click(await get(id)) : press("Enter"));
    await expectOpen();
    counts.push(onSubmit.mock.calls.length);
  }
  expect(counts).toEqual([0, 1, 2]);
});

test("closing buttons that cannot be told apart send nothing, lose nothing, and say why", async () => {
  const errors = catchUncaught();
  const onSubmit = renderClosers("Abbrechen", "Speichern");
  await click(await get("#trigger"));
  await type("Ash");
  for (const id of ["#Abbrechen", "#Speichern"]) await click(await get(id));
  await expectOpen("modal");
  expect([onSubmit.mock.calls, document.querySelector("input")!.value]).toEqual([[], "Ash"]);
  expect(errors.at(-1)).toMatch(/several buttons of this form have no type/);
});

test("a form's only button saves and closes, though it has no type", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <Modal title="modal" defaultOpen>
      <form onSubmit={onSubmit}>
        <PopupClose>{button("save")}</PopupClose>
      </form>
    </Modal>,
  );
  await click(await get("#save"));
  await expectOpen();
  expect(onSubmit).toHaveBeenCalledOnce();
});

test("a tooltip does not open because the window has regained the focus", async () => {
  render(<Tooltip trigger={button("trigger")}>tooltip</Tooltip>);
  const trigger = await get("#trigger");
  trigger.focus();
  await expectOpen("tooltip");
  // What a window's blur and focus send: the element stays the active one throughout.
  for (const name of ["focusout", "focusin"]) trigger.dispatchEvent(new FocusEvent(name, { bubbles: true }));
  await expectOpen();
  trigger.blur();
  trigger.focus();
  await expectOpen("tooltip");
});
