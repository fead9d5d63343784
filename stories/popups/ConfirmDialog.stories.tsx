import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { ConfirmDialog } from "ttl-workbench";
import { click, clickOutside, dismissalContract, expectTrace } from "ttl-workbench/testing";
import { lifecycle } from "../support/lifecycle";
import { expectFocus, expectGone, expectShown, find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

const meta: Meta<typeof ConfirmDialog> = {
  title: "Popups/ConfirmDialog",
  component: ConfirmDialog,
  args: {
    title: "Delete this build?",
    description: "Its gear and decorations will be forgotten. This cannot be undone.",
    trigger: <button className="ttl-button">Delete…</button>,
    confirmLabel: "Delete build",
    danger: true,
    onConfirm: fn(),
    onCancel: fn(),
    onOpenChange: fn(),
  },
  parameters: {
    layout: "centered",
  },
};
export default meta;
type Story = StoryObj<typeof ConfirmDialog>;

const plays = lifecycle({
  name: "Delete this build?",
  role: "alertdialog",
  trigger: () => find("button", "Delete…"),
  inside: () => find("heading"),
  close: { step: "Click Cancel", reason: "close-button", run: async () => click(await find("button", "Cancel")) },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { cancelLabel: "Cancel", ...OPEN_AT_REST, closeOnOutside: false },
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const Escape: Story = { play: plays.escape };
export const Cancel: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <ConfirmDialog {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const OutsideClick: Story = {
  async play(context) {
    await plays.opens(context);
    await context.step("Click outside, and it stays: 1 → 2 → 1", async () => {
      await clickOutside();
      await expectTrace("Delete this build?", [0, 2, 1, 2, 1]);
      await expectShown("alertdialog");
      await expectFocus(await find("button", "Cancel"));
    });
  },
};

export const Confirm: Story = {
  async play(context) {
    await plays.opens(context);
    await context.step("Confirm: 1 → -1", async () => {
      const dialog = await find("alertdialog");
      await click(await find("button", "Delete build"));
      await expectTrace("Delete this build?", [0, 2, 1, -1]);
      await expectGone(dialog);
      await expect(context.args.onConfirm).toHaveBeenCalledOnce();
      await expect(context.args.onCancel).not.toHaveBeenCalled();
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({
    kind: "confirm",
    trigger: { role: "button", name: "Delete…" },
    popup: { role: "alertdialog" },
  }),
};
