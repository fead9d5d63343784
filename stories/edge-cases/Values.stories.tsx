import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import type { FormEvent, ReactNode } from "react";
import { Combobox, Dropdown, toast, Toaster, type Option } from "ttl-workbench";
import { click, press, type } from "ttl-workbench/testing";
import { Stack } from "../support/layout";
import { eventually, find } from "../support/queries";

const onSave = fn().mockName("onSave");

const meta: Meta = { title: "Edge cases/Values", parameters: { layout: "padded" } };
export default meta;

const roles: Option[] = [
  { value: "owner", label: "Owner", disabled: true },
  { value: "editor", label: "Editor" },
  { value: "viewer", label: "Viewer" },
];

function Form({ children }: { children: ReactNode }): ReactNode {
  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSave(new FormData(event.currentTarget).getAll("role"));
  }
  return (
    <form aria-label="Member" onSubmit={onSubmit}>
      <Stack>
        {children}
        <button className="ttl-button">Save</button>
      </Stack>
    </form>
  );
}

export const AValueThatIsNoLongerOffered: StoryObj = {
  render: () => (
    <Form>
      <Dropdown label="Role" name="role" options={roles} defaultValue="auditor" />
    </Form>
  ),
  play: ({ step }) =>
    step("It is shown, and a save keeps it", async () => {
      await expect(await find("combobox", "Role")).toHaveTextContent("auditor");
      await click(await find("button", "Save"));
      await expect(onSave.mock.calls).toEqual([[["auditor"]]]);
    }),
};

export const ATagThatWasNotEntered: StoryObj = {
  render: () => (
    <Form>
      <Combobox multiple freeText label="Roles" name="role" options={roles} defaultValue={["owner"]} />
    </Form>
  ),
  play: ({ step }) =>
    step("Tab makes a tag of it, and Backspace has left the disabled option", async () => {
      await click(await find("combobox", "Roles"));
      await press("Backspace");
      await type("scout");
      await press("Tab");
      await press("Enter");
      await eventually(() => expect(onSave.mock.calls).toEqual([[["owner", "scout"]]]));
    }),
};

async function createSlowly(label: string): Promise<Option> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (label === "admin") throw new Error("That role is reserved");
  return { value: label, label };
}

export const ATagThatIsStillBeingCreated: StoryObj = {
  render: () => (
    <Form>
      <Combobox multiple freeText label="Roles" name="role" options={roles} onCreate={createSlowly} />
    </Form>
  ),
  play: ({ step }) =>
    step("Save waits for it", async () => {
      await click(await find("combobox", "Roles"));
      await type("scout");
      await press("Tab");
      await press("Enter");
      await eventually(() => expect(onSave.mock.calls).toEqual([[["scout"]]]));
    }),
};

function reportImport(): void {
  const lines = Array.from({ length: 60 }, (_, at) => <div key={at}>Row {at + 1} was refused</div>);
  toast.error("Import failed", { description: lines, duration: Infinity });
}

export const ATallToast: StoryObj = {
  render: () => (
    <>
      <button className="ttl-button" onClick={reportImport}>
        Import
      </button>
      <Toaster />
    </>
  ),
  play: ({ step }) =>
    step("It fits the screen, and its text scrolls", async () => {
      await click(await find("button", "Import"));
      const alert = await find("alert");
      await eventually(() => expect(alert.querySelector("[tabindex='0']")).not.toBeNull());
      await expect(alert.getBoundingClientRect().top).toBeGreaterThan(0);
    }),
};
