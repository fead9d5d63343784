import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click, press, pressEscape, type } from "ttl-workbench/testing";
import { eventually, expectActiveOption, expectFocus, expectGone, find, findText, page } from "../support/queries";
import { AdminScreen } from "./AdminScreen";

const meta: Meta<typeof AdminScreen> = {
  title: "Admin screen",
  component: AdminScreen,
  args: { latency: 600 },
  parameters: { layout: "padded" },
};
export default meta;
type Story = StoryObj<typeof AdminScreen>;

async function keys(...names: string[]): Promise<void> {
  for (const name of names) await press(name);
}

const expectFocusOn = async (role: string, name: string): Promise<void> => expectFocus(await find(role, name));

const MODIFIER = /Mac/.test(navigator.userAgent) ? "Meta" : "Control";

async function runCommand(text: string, label: string): Promise<void> {
  await press(`${MODIFIER}+k`);
  const search = await find("combobox", /^Type a command/);
  await expectFocus(search);
  await type(text);
  await expectActiveOption(search, label);
  await press("Enter");
}

async function openForm(name: string): Promise<HTMLElement> {
  await click(await find("button", name));
  return find("dialog", `Edit ${name}`);
}

async function retype(field: string, text: string, role = "textbox"): Promise<void> {
  await click(await find(role, field));
  await press(`${MODIFIER}+a`);
  await type(text);
}

async function save(form: HTMLElement): Promise<void> {
  await click(await find("button", "Save"));
  await expectGone(form);
}

export const Resting: Story = {};

export const TheWholeJobByKeyboard: Story = {
  args: { latency: 0 },
  async play({ step }) {
    await step("The palette finds someone on the server, and opens the form", async () => {
      (await find("button", "Add")).focus();
      await runCommand("jun b", "Jun Berg");
      await find("dialog", "Add Jun Berg");
      await expectFocusOn("textbox", "Name");
    });
    await step("Saving too early takes the focus to what is missing", async () => {
      await press("Tab");
      await type("j@x.io");
      await press("Enter");
      await expectFocusOn("combobox", "Role");
      await expect(await find("combobox", "Role")).toHaveAccessibleDescription("Choose a role.");
      await keys("e", "Enter", "Tab");
    });
    await step("Search for a manager, and make a tag", async () => {
      await type("kaia");
      await expectActiveOption(await find("combobox", "Manager"), "Kaia Okafor");
      await press("Tab");
      await type("qa");
      await press("Enter");
      await find("button", "Remove qa");
      await pressEscape();
    });
    await step("Escape asks before the changes are lost", async () => {
      await pressEscape();
      await expectFocusOn("button", "Keep editing");
      await press("Enter");
      await expectFocusOn("combobox", "Tags");
    });
    await step("Save, and the table has the new member", async () => {
      await press("Enter");
      await expectFocusOn("button", "Add");
      await expect(await find("row", /^Jun Berg/)).toHaveTextContent("Jun BergEditorKaia Okaforqa");
    });
    await step("A removal that the server refuses stays open with the reason", async () => {
      await press("Tab");
      await find("dialog", "Amara Okafor");
      await press("Tab");
      await expectFocusOn("link", "amara.okafor@example.com");
      await keys("Tab", "ArrowUp", "Enter");
      await expectFocusOn("button", "Cancel");
      await keys("Tab", "Enter");
      await expect(await find("alert")).toHaveTextContent("Give Bruno Silva and Chen Novak another manager first.");
      await pressEscape();
      await expectFocusOn("button", "Actions for Amara Okafor");
    });
    await step("Another is removed, and the focus goes to the next row", async () => {
      const row = await find("row", /^Bruno Silva/);
      await press("Tab");
      await find("dialog", "Bruno Silva");
      await keys("Tab", "Tab", "ArrowUp", "Enter");
      await expectFocusOn("button", "Cancel");
      await keys("Tab", "Enter");
      await expectGone(row);
      await expectFocusOn("button", "Chen Novak");
    });
    await step("F8 reaches the toast, whose action undoes the removal", async () => {
      await findText("Removed Bruno Silva");
      await keys("F8", "Tab", "Enter");
      await find("row", /^Bruno Silva/);
      await expectFocusOn("button", "Chen Novak");
      await eventually(() => expect(page().queryByText("Removed Bruno Silva")).toBeNull());
    });
  },
};

export const ASaveThatFails: Story = {
  args: { latency: 0, failingSaves: 1 },
  async play({ step }) {
    const form = await openForm("Chen Novak");
    await step("The server fails, and the form stays with all that was typed", async () => {
      await retype("Email", "Bruno.Silva@example.com");
      await click(await find("button", "Save"));
      await findText("Not saved. The server did not answer. Try again.");
      await expect(await find("textbox", "Email")).toHaveValue("Bruno.Silva@example.com");
    });
    await step("It refuses an address that is taken", async () => {
      await click(await find("button", "Save"));
      await findText("Not saved. Bruno Silva already has the address bruno.silva@example.com.");
    });
    await step("A blank name and half an address are not even sent", async () => {
      await retype("Name", "  ");
      await retype("Email", "@");
      await press("Enter");
      await expectFocusOn("textbox", "Name");
      await expect(await find("textbox", "Name")).toHaveAccessibleDescription("Give their name.");
      await expect(await find("textbox", "Email")).toHaveAccessibleDescription(/^Give an address/);
    });
    await step("Mended, it is saved, with the tags' list still open", async () => {
      await retype("Name", " Chen N. ");
      await retype("Email", "chen@example.com");
      await click(await find("combobox", "Tags"));
      await click(await find("option", "design"));
      await save(form);
      await expect(await find("row", /^Chen N\./)).toHaveTextContent("Chen N.ViewerAmara Okafordesign");
    });
  },
};

export const ASaveThatIsSlow: Story = {
  args: { latency: 3_600_000 },
  async play({ step }) {
    await step("What has been sent cannot be discarded, so the form waits for the answer", async () => {
      const form = await openForm("Chen Novak");
      await retype("Name", "Chen N");
      await click(await find("button", "Save"));
      await eventually(async () => expect(await find("button", "Save")).toHaveAttribute("aria-busy", "true"));
      await pressEscape();
      await expect(page().queryByRole("alertdialog")).toBeNull();
      await expect(form).toHaveAttribute("data-state", "open");
      await expectFocusOn("button", "Save");
    });
  },
};

export const NoChangeIsLost: Story = {
  args: { latency: 0 },
  async play({ step }) {
    await openForm("Chen Novak");
    await retype("Name", "Chen N");
    await step("Choosing another member, by address, asks first", async () => {
      await runCommand("bruno.silva@example.com", "Bruno Silva");
      await click(await find("button", "Keep editing"));
      await expect(await find("textbox", "Name")).toHaveValue("Chen N");
    });
    await step("Discard then opens the other's form", async () => {
      await runCommand("bruno.silva@", "Bruno Silva");
      await click(await find("button", "Discard"));
      await find("dialog", "Edit Bruno Silva");
      await expectFocusOn("textbox", "Name");
    });
  },
};

export const Managers: Story = {
  args: { latency: 0 },
  async play({ step }) {
    await step("Neither she nor those she manages can be her manager", async () => {
      await openForm("Amara Okafor");
      for (const [text, offered, barred] of [
        ["amara", "Amara Silva", "Amara Okafor"],
        ["silva", "Chen Silva", "Bruno Silva"],
      ] as const) {
        await retype("Manager", text, "combobox");
        await find("option", offered);
        await expect(page().queryByRole("option", { name: barred })).toBeNull();
      }
      await pressEscape();
    });
    await step("Her new name shows in their rows", async () => {
      await retype("Name", "Amara Adeyemi");
      await save(await find("dialog", "Edit Amara Okafor"));
      await expect(await find("row", /^Bruno Silva/)).toHaveTextContent("Amara Adeyemi");
    });
  },
};
