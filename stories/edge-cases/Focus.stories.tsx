import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { useRef, useState, type ReactNode } from "react";
import { ConfirmDialog, Modal, type TtlHandle } from "ttl-workbench";
import { click, press, pressEscape, type } from "ttl-workbench/testing";
import { button, Row, Stack, TextField } from "../support/layout";
import { expectFocus, expectGone, expectShown, find } from "../support/queries";
import { auditSkips } from "../support/audit";

const meta: Meta = { title: "Edge cases/Focus" };
export default meta;

const ITEMS = ["Potion", "Trap", "Flash bomb"];

function Wizard(): ReactNode {
  const [step, setStep] = useState(0);
  return (
    <Row>
      {button("Before")}
      <button className="ttl-button" onClick={() => setStep(1)}>
        Set up
      </button>
      {step > 0 && (
        <Modal key={step} open title={`Step ${step}`} onOpenChange={() => setStep(0)}>
          <button className="ttl-button" onClick={() => setStep(step + 1)}>
            Next
          </button>
        </Modal>
      )}
    </Row>
  );
}

export const OneModalReplacesAnother: StoryObj = {
  render: () => <Wizard />,
  play: ({ step }) =>
    step("After the last step the focus is back on what opened the first", async () => {
      const opener = await find("button", "Set up");
      await click(opener);
      await click(await find("button", "Next"));
      await expectShown("dialog", "Step 2");
      await expectFocus(await find("button", "Next"));
      await pressEscape();
      await expectFocus(opener);
    }),
};

function Pouch({ row }: { row: (item: string, remove: () => void) => ReactNode }): ReactNode {
  const [items, setItems] = useState(ITEMS);
  const without = (item: string): string[] => items.filter((other) => other !== item);
  return (
    <Stack>
      {items.map((item) => (
        <div key={item}>{row(item, () => setItems(without(item)))}</div>
      ))}
    </Stack>
  );
}

export const TheFocusedRowIsRemoved: StoryObj = {
  render: () => (
    <Modal defaultOpen title="Pouch">
      <Pouch row={(item, remove) => <button className="ttl-button" onClick={remove}>{`Drop ${item}`}</button>} />
    </Modal>
  ),
  play: ({ step }) =>
    step("The focus goes to the next row", async () => {
      await expectFocus(await find("button", "Drop Potion"));
      await press("Enter");
      await expectFocus(await find("button", "Drop Trap"));
    }),
};

export const TheTriggerGoesWithItsRow: StoryObj = {
  render: () => (
    <Pouch
      row={(item, remove) => (
        <ConfirmDialog title={`Drop ${item}?`} trigger={button(`Drop ${item}`)} onConfirm={remove} />
      )}
    />
  ),
  play: ({ step }) =>
    step("With nothing to return to, the focus goes to the next row", async () => {
      await click(await find("button", "Drop Trap"));
      await click(await find("button", "Confirm"));
      await expectFocus(await find("button", "Drop Flash bomb"));
    }),
};

export const ALongModal: StoryObj = {
  render: () => (
    <Modal title="Guild rules" trigger={button("Read the rules")}>
      <p style={{ height: "200vh" }}>Bring traps.</p>
      {button("Agree")}
    </Modal>
  ),
  play: ({ step }) =>
    step("It opens at the top, with the focus on the text and not on the button far below", async () => {
      await click(await find("button", "Read the rules"));
      const body = (await find("button", "Agree")).parentElement as HTMLElement;
      await expectFocus(body);
      await expect(body.scrollTop).toBe(0);
    }),
};

function Unsaved(): ReactNode {
  const modal = useRef<TtlHandle>(null);
  return (
    <Modal
      ref={modal}
      title="Notes"
      trigger={button("Notes")}
      onOpenChange={(_, { reason }) => reason === "escape" && modal.current?.makeVisible()}
    >
      <TextField label="Note" />
    </Modal>
  );
}

export const ClosedAndOpenedInOneTick: StoryObj = {
  parameters: auditSkips("escape", "Its owner opens it again at once"),
  render: () => <Unsaved />,
  play: ({ step }) =>
    step("It stays on screen and in use, with what was typed", async () => {
      const trigger = await find("button", "Notes");
      await click(trigger);
      const field = await find("textbox");
      await type("Bring");
      await pressEscape();
      await type(" traps");
      await expect(field).toHaveValue("Bring traps");
      await click(await find("button", "Close"));
      await expectGone(field);
      await expectFocus(trigger);
    }),
};
