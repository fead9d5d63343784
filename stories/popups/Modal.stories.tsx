import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { useState, type ComponentProps, type ReactNode } from "react";
import { Dropdown, Modal, PopupClose } from "ttl-workbench";
import {
  click,
  clickOutside,
  dismissalContract,
  expectTrace,
  expectTtl,
  press,
  pressEscape,
} from "ttl-workbench/testing";
import { elements } from "../support/data";
import { Stack, TextField } from "../support/layout";
import { lifecycle } from "../support/lifecycle";
import { expectFocus, expectGone, expectShown, find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

/** Save keeps the changes for the next opening, and any other way out drops them. */
function WeaponEditor({ children, ...props }: ComponentProps<typeof Modal>): ReactNode {
  const [saved, save] = useState({ name: "Ember Fang", element: "fire" });
  const [draft, setDraft] = useState(saved);
  return (
    <Modal
      {...props}
      onOpenChange={(open, details) => {
        if (open) setDraft(saved);
        props.onOpenChange?.(open, details);
      }}
      footer={
        <>
          <PopupClose>
            <button className="ttl-button">Cancel</button>
          </PopupClose>
          <PopupClose>
            <button className="ttl-button" data-variant="primary" onClick={() => save(draft)}>
              Save
            </button>
          </PopupClose>
        </>
      }
    >
      {children ?? (
        <Stack>
          <TextField
            label="Name"
            value={draft.name}
            onChange={({ target }) => setDraft({ ...draft, name: target.value })}
          />
          <Dropdown
            label="Element"
            options={elements}
            value={draft.element}
            onValueChange={(element) => setDraft({ ...draft, element })}
          />
        </Stack>
      )}
    </Modal>
  );
}

const meta: Meta<typeof Modal> = {
  title: "Popups/Modal",
  component: Modal,
  render: (args) => <WeaponEditor {...args} />,
  args: {
    title: "Edit weapon",
    description: "Changes apply to this build only.",
    trigger: <button className="ttl-button">Edit</button>,
    onOpenChange: fn(),
  },
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof Modal>;

const plays = lifecycle({
  name: "Edit weapon",
  role: "dialog",
  trigger: () => find("button", "Edit"),
  inside: () => find("heading", "Edit weapon"),
  close: {
    step: "Click its close button",
    reason: "close-button",
    run: async () => click(await find("button", "Close")),
  },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { size: "medium", ...OPEN_AT_REST },
};
export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const CloseButton: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <WeaponEditor {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const DropdownInsideModal: Story = {
  async play(context) {
    const { step } = context;
    await plays.opens(context);
    const control = await find("combobox", "Element");
    await step("Open the dropdown; the modal is renewed", async () => {
      await click(control);
      await expectTrace("Element", [0, 2, 1]);
      await expectTrace("Edit weapon", [0, 2, 1, 2, 1]);
    });
    await step("Escape closes only the dropdown", async () => {
      const list = await find("listbox");
      await pressEscape();
      await expectTrace("Element", [0, 2, 1, 0]);
      await expectTrace("Edit weapon", [0, 2, 1, 2, 1, 2, 1]);
      await expectGone(list);
      await expectFocus(control);
    });
    await step("Open it again; a backdrop click closes only the dropdown", async () => {
      await click(control);
      const list = await find("listbox");
      await clickOutside();
      await expectTtl("Element", 0);
      await expectGone(list);
      await expectShown("dialog", "Edit weapon");
    });
    await step("A second backdrop click closes the modal", async () => {
      const dialog = await find("dialog");
      await clickOutside();
      await expectTtl("Edit weapon", 0);
      await expectGone(dialog);
    });
  },
};

export const TabIsTrapped: Story = {
  async play(context) {
    await plays.opens(context);
    const [save, close] = [await find("button", "Save"), await find("button", "Close")];
    await context.step("The first field has the focus", async () => expectFocus(await find("textbox", "Name")));
    await context.step("Shift+Tab wraps round to the last button", async () => {
      await press("Shift+Tab");
      await expectFocus(close);
      await press("Shift+Tab");
      await expectFocus(save);
    });
    await context.step("Tab wraps round to the first", async () => {
      await press("Tab");
      await expectFocus(close);
    });
  },
};

export const LongContent: Story = {
  tags: ["resting"],
  args: {
    defaultOpen: true,
    title: "Guild rules",
    description: "",
    children: Array.from({ length: 40 }, (_, index) => (
      <p key={index}>Rule {index + 1}: return every borrowed whetstone before the next hunt.</p>
    )),
  },
};

export const Contract: Story = {
  play: dismissalContract({
    kind: "modal",
    trigger: { role: "button", name: "Edit" },
    popup: { role: "dialog" },
    child: { kind: "dropdown", trigger: { role: "combobox" }, popup: { role: "listbox" } },
  }),
};
