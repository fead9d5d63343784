import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { press, pressEscape, type } from "ttl-workbench/testing";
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

export const Resting: Story = {};

export const TheWholeJobByKeyboard: Story = {
  args: { latency: 0 },
  async play({ step }) {
    await step("The palette finds someone on the server, and opens the form", async () => {
      (await find("button", "Add")).focus();
      await press(/Mac/.test(navigator.userAgent) ? "Meta+k" : "Control+k");
      await type("jun b");
      await expectActiveOption(await find("combobox"), "Jun Berg");
      await press("Enter");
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
