import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import { Menu, MenuItem, Modal, PopupClose } from "ttl-workbench";
import { click, press, type } from "ttl-workbench/testing";
import { button, Stack } from "../support/layout";
import { expectGone, expectShown, find } from "../support/queries";

interface Args {
  /** Told what the page has heard. */
  onHeard: (what: string) => void;
}
type Story = StoryObj<Args>;

const meta: Meta<Args> = { title: "Edge cases/Events that bubble", args: { onHeard: fn() } };
export default meta;

/** A handler that reports `what`, and stays on the page, as a router or a script's form does. */
function report({ onHeard }: Args, what: string): (event: SyntheticEvent) => void {
  return (event) => {
    event.preventDefault();
    onHeard(what);
  };
}

async function expectHeard({ onHeard }: Args, ...all: string[]): Promise<void> {
  await expect(onHeard).toHaveBeenCalledTimes(all.length);
  for (const [at, what] of all.entries()) await expect(onHeard).toHaveBeenNthCalledWith(at + 1, what);
}

export const FormInsideAForm: Story = {
  render: (args) => (
    <form onSubmit={report(args, "outer form")} data-ttl-motion="reduced">
      <Modal title="New tag" trigger={button("New tag")}>
        <form onSubmit={report(args, "inner form")}>
          <Stack>
            <input className="ttl-input" aria-label="Tag" required />
            <PopupClose>{button("Save")}</PopupClose>
          </Stack>
        </form>
      </Modal>
    </form>
  ),
  async play({ step, args }) {
    await click(await find("button", "New tag"));
    const dialog = await find("dialog");
    await step("With a required field empty, the closing submit button closes nothing", async () => {
      await press("Enter");
      await expect(dialog).toHaveAttribute("data-state", "open");
    });
    await step("A valid form is submitted, alone, and then the modal closes", async () => {
      await type("Rare");
      await press("Enter");
      await expectGone(dialog);
      await expectHeard(args, "inner form");
    });
  },
};

export const MenuInAClickableRow: Story = {
  render: ({ onHeard }) => (
    <div onClick={({ target }) => onHeard(`row: ${(target as Element).textContent}`)}>
      <Menu isolateEvents trigger={button("More")}>
        <MenuItem onSelect={() => onHeard("copy")}>Copy</MenuItem>
      </Menu>
    </div>
  ),
  play: ({ step, args }) =>
    step("With isolateEvents, the row hears the trigger's click and not the item's", async () => {
      await click(await find("button", "More"));
      await click(await find("menuitem"));
      await expectHeard(args, "row: More", "copy");
    }),
};

function ItemWithModal({ onHeard }: Args): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const onSelect = (): void => {
    onHeard("select");
    setOpen(true);
  };
  return (
    <Menu trigger={button("More")}>
      <MenuItem closeOnSelect={false} onSelect={onSelect}>
        Add a note
        <Modal title="Note" open={isOpen} onOpenChange={setOpen} />
      </MenuItem>
    </Menu>
  );
}

export const ModalInsideAMenuItem: Story = {
  render: (args) => <ItemWithModal {...args} />,
  play: ({ step, args }) =>
    step("A click in the modal does not choose the item again", async () => {
      await click(await find("button", "More"));
      await click(await find("menuitem"));
      const dialog = await find("dialog");
      await click(await find("button", "Close"));
      await expectGone(dialog);
      await expectShown("menu");
      await expectHeard(args, "select");
    }),
};

export const LinkInAMenuItem: Story = {
  render: (args) => (
    <Menu trigger={button("Account")}>
      <MenuItem hint="Ctrl+P">
        <a href="#profile" style={{ color: "inherit" }} onClick={report(args, "link")}>
          Profile
        </a>
      </MenuItem>
    </Menu>
  ),
  async play({ step, args }) {
    const ways: Record<string, () => Promise<void>> = {
      Enter: () => press("Enter"),
      "A click on the link": async () => click(await find("link")),
      "A click beside the link": async () => click(await find("menuitem")),
    };
    for (const [name, choose] of Object.entries(ways)) {
      await step(`${name} follows it once, and closes the menu`, async () => {
        await click(await find("button", "Account"));
        const item = await find("menuitem", "Profile");
        await expect(item).toHaveAccessibleDescription("Ctrl+P");
        await choose();
        await expectGone(item);
      });
    }
    await expectHeard(args, "link", "link", "link");
  },
};
