import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { CommandPalette } from "ttl-workbench";
import { dismissalContract, expectTrace, press, pressEscape, type } from "ttl-workbench/testing";
import { expectActiveOption, expectFocus, find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

const meta: Meta<typeof CommandPalette> = {
  title: "Popups/CommandPalette",
  component: CommandPalette,
  args: {
    trigger: <button className="ttl-button">Commands</button>,
    commands: [
      { label: "New build", group: "Builds", shortcut: "Alt+N" },
      { label: "Share this build", group: "Builds", keywords: ["link", "copy"] },
      { label: "Compare", group: "Builds", disabled: true },
      { label: "Weapons", group: "Go to", description: "Browse all 14 kinds" },
      { label: "Armour", group: "Go to", shortcut: "Mod+Shift+U" },
    ],
    onSelect: fn(),
    onOpenChange: fn(),
  },
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof CommandPalette>;

export const Resting: Story = {
  tags: ["resting"],
  args: { ...OPEN_AT_REST, placeholder: "Type a command or search…", footer: "Enter runs it. Escape closes." },
};

export const FindsAndRuns: Story = {
  async play({ step, args }) {
    await step("Ctrl+K opens it: 0 → 2 → 1", async () => {
      (await find("button", "Commands")).focus();
      await press(/Mac/.test(navigator.userAgent) ? "Meta+k" : "Control+k");
      await expectTrace("Commands", [0, 2, 1]);
    });
    await step("A keyword finds a command, and Enter runs it", async () => {
      await type("link");
      await expectActiveOption(await find("combobox"), "Share this build");
      await press("Enter");
      await expect(args.onSelect).toHaveBeenCalledWith(args.commands?.[1]);
      await expectFocus(await find("button", "Commands"));
    });
  },
};

export const AsyncResults: Story = {
  args: { defaultOpen: true, search: async (text) => [{ label: `Quests about “${text}”`, group: "Quests" }] },
  async play({ step }) {
    await step("What the server finds is listed", async () => {
      await expectFocus(await find("combobox"));
      await type("ice");
      await expectActiveOption(await find("combobox"), "Quests about “ice”");
    });
    await step("One Escape closes it: 1 → 0", async () => {
      await pressEscape();
      await expectTrace("Commands", [1, 0]);
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({ kind: "modal", trigger: { role: "button", name: "Commands" }, popup: { role: "dialog" } }),
};
