import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { useState, type CSSProperties, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Dropdown, Modal, Popover } from "ttl-workbench";
import { click, expectTrace, pressEscape } from "ttl-workbench/testing";
import { button, TextField } from "../support/layout";
import { eventually, expectFocus, expectGone, find } from "../support/queries";

const meta: Meta = { title: "Edge cases/Other libraries" };
export default meta;

const CORNER: CSSProperties = { position: "fixed", insetInlineEnd: 16, bottom: 16 };

async function expectUsable(element: HTMLElement): Promise<void> {
  await eventually(async () => {
    const { left, top, width, height } = element.getBoundingClientRect();
    await expect(document.elementFromPoint(left + width / 2, top + height / 2)).toBe(element);
  });
  await click(element);
  await expectFocus(element);
}

function ModalWithToast(): ReactNode {
  const [isSaved, setSaved] = useState(false);
  return (
    <>
      <p>The page behind.</p>
      <Modal defaultOpen title="Build">
        <button className="ttl-button" onClick={() => setSaved(true)}>
          Save
        </button>
      </Modal>
      {isSaved && (
        <div data-ttl-exempt="" role="status" className="ttl-surface ttl-popover" style={CORNER}>
          Saved. {button("Undo")}
        </div>
      )}
    </>
  );
}

export const ClickOnAToast: StoryObj = {
  render: () => <ModalWithToast />,
  play: ({ step, canvasElement }) =>
    step("A toast that appears over a modal is usable, and the page is not", async () => {
      await click(await find("button", "Save"));
      await expectUsable(await find("button", "Undo"));
      await expectTrace("Build", [1, 2, 1, 2, 1]);
      await expect(canvasElement.querySelector("p")?.closest("[inert]")).toBeTruthy();
    }),
};

/** Stands for another library's date picker: portalled to the body, with a low z-index and no knowledge of ttl. */
function ForeignPicker(): ReactNode {
  return createPortal(<div style={{ ...CORNER, zIndex: 1 }}>{button("24 December")}</div>, document.body);
}

export const PortalInsideAModal: StoryObj = {
  render: () => (
    <Modal defaultOpen title="Hunt">
      <TextField label="Date" />
      <ForeignPicker />
    </Modal>
  ),
  play: ({ step }) =>
    step("It is visible, usable and inside", async () => {
      await expectUsable(await find("button", "24 December"));
      await expectTrace("Hunt", [1, 2, 1]);
    }),
};

export const PortalInsideAPopover: StoryObj = {
  ...PortalInsideAModal,
  render: () => (
    <Popover defaultOpen aria-label="Hunt" trigger={button("Hunt")}>
      <TextField label="Date" />
      <ForeignPicker />
    </Popover>
  ),
};

export const PasswordManagerOverlay: StoryObj = {
  render: () => (
    <Modal defaultOpen title="Sign in">
      <TextField label="Guild name" />
    </Modal>
  ),
  beforeEach: () => () => document.getElementById("password-manager")?.remove(),
  play: ({ step }) =>
    step("A click on what an extension added to the page closes nothing", async () => {
      const { right, top } = (await find("textbox")).getBoundingClientRect();
      const overlay = Object.assign(document.createElement("button"), { id: "password-manager", textContent: "Fill" });
      overlay.style.cssText = `position: fixed; left: ${right + 8}px; top: ${top}px; z-index: 2147483647`;
      document.body.append(overlay);
      await expectUsable(overlay);
      await expectTrace("Sign in", [1, 2, 1]);
    }),
};

const MONTHS = ["October", "November", "December"].map((label) => ({ value: label, label }));

/** Small, clipping and transformed, which is all that can hide a popup inside it. */
function TightDialog({ children }: { children: ReactNode }): ReactNode {
  return (
    <div
      role="dialog"
      aria-label="Theirs"
      className="ttl-surface ttl-popover"
      style={{ overflow: "hidden", transform: "scale(1)" }}
    >
      {children}
    </div>
  );
}

export const ModalInsideAnotherLibrarysDialog: StoryObj = {
  render: () => (
    <TightDialog>
      <Modal title="Hunt" trigger={button("Plan a hunt")}>
        <Dropdown label="Month" options={MONTHS} />
        <ForeignPicker />
      </Modal>
    </TightDialog>
  ),
  play: ({ step }) =>
    step("It is part of that dialog, yet fills the window, and its own popups and portals are above it", async () => {
      const theirs = await find("dialog", "Theirs");
      await click(await find("button", "Plan a hunt"));
      await expect(theirs).toContainElement(await find("dialog", "Hunt"));
      await expectUsable(await find("button", "24 December"));
      await click(await find("combobox"));
      await click(await find("option", "December"));
      await expect(await find("combobox")).toHaveTextContent("December");
    }),
};

export const ListInsideANativeDialog: StoryObj = {
  render: () => (
    <>
      <button
        className="ttl-button"
        onClick={({ currentTarget }) => (currentTarget.nextElementSibling as HTMLDialogElement).showModal()}
      >
        Plan a hunt
      </button>
      <dialog aria-label="Hunt" className="ttl-surface ttl-popover" style={{ transform: "scale(1)" }}>
        <Dropdown label="Month" options={MONTHS} />
      </dialog>
    </>
  ),
  play: ({ step }) =>
    step("The list is not clipped, and Escape closes it alone", async () => {
      await click(await find("button", "Plan a hunt"));
      await click(await find("combobox"));
      await click(await find("option", "December"));
      await click(await find("combobox"));
      const list = await find("listbox");
      await pressEscape();
      await expectGone(list);
      await expect(await find("dialog")).toHaveAttribute("open");
    }),
};
