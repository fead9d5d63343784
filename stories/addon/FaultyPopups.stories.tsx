import type { Meta, StoryObj } from "@storybook/react";
import { within } from "@storybook/test";
import { click, clickOutside, expectClosed, expectOpen, pressEscape } from "ttl-workbench/testing";
import { LockingDialog, NotesDialog, SortMenu } from "./others/faulty";
import { expectProblems } from "./others/panel-says";

/** Hand-made popups that are broken on purpose. The ttl panel names each fault, its cure and the code behind it. */
const meta = { title: "Addon/Faulty popups", tags: ["!autodocs"] } satisfies Meta;
export default meta;
type Story = StoryObj<typeof meta>;

const button = (name: string): Promise<HTMLElement> => within(document.body).findByRole("button", { name });

export const ReopensAndIgnoresEscape: Story = {
  name: "Reopens, and ignores Escape",
  render: () => <SortMenu />,
  async play() {
    await click(await button("Sort"));
    await click(await button("Sort"));
    await pressEscape();
    await expectOpen("Sort");
    await clickOutside();
    await expectClosed("Sort");
    await expectProblems(
      "Sort closed and reopened on one click, so its trigger cannot close it.",
      "Sort ignored Escape.",
    );
  },
};

export const OneEscapeClosesTwo: Story = {
  name: "One Escape closes two",
  render: () => <NotesDialog />,
  async play() {
    await click(await button("Notes"));
    await click(await button("Hint"));
    await expectOpen("Hint");
    await pressEscape();
    await expectClosed();
    await expectProblems(
      "One Escape closed two layers: Hint and Hunting notes.",
      "The focus fell to the body when Hunting notes closed, so a keyboard user has lost their place.",
    );
  },
};

export const LeavesThePageLocked: Story = {
  name: "Leaves the page locked",
  render: () => <LockingDialog />,
  async play() {
    await click(await button("Rewards"));
    await expectOpen("Quest rewards");
    await clickOutside();
    await expectProblems(
      "The focus fell to the body when Quest rewards closed, so a keyboard user has lost their place.",
      "Quest rewards has closed, but the page still cannot scroll.",
    );
  },
};
