import type { Meta, StoryObj } from "@storybook/react";
import { within } from "@storybook/test";
import { click, clickOutside, expectClosed, expectOpen, hover, pressEscape, unhover } from "ttl-workbench/testing";
import { MuiEditor, NativePopups, RadixEditor, ReactSelects } from "./others/libraries";
import { expectExplanation, expectProblems } from "./others/panel-says";

/** None of these is a ttl popup. Open the ttl panel: each still gets a lane and an explanation. */
const meta = { title: "Addon/Other libraries", tags: ["!autodocs"] } satisfies Meta;
export default meta;
type Story = StoryObj<typeof meta>;

const find = (role: string, name: string | RegExp): Promise<HTMLElement> =>
  within(document.body).findByRole(role, { name });

export const Radix: Story = {
  render: () => <RadixEditor />,
  async play() {
    await hover(await find("button", "Affinity"));
    await expectOpen(/critical hit/);
    await unhover(await find("button", "Affinity"));
    await expectClosed();
    // Before the menu is used: after that, Radix's dialog ignores the first real press outside it.
    await click(await find("button", "Edit"));
    await expectOpen("Edit weapon");
    await clickOutside();
    await expectClosed("Edit weapon");
    await expectExplanation("Edit weapon", /^closed: the press was outside it/);
    await click(await find("button", "Edit"));
    await click(await find("button", "Actions"));
    await expectOpen("Actions");
    await pressEscape();
    await expectClosed("Actions");
    await expectExplanation("Edit weapon", /^stayed: Actions took the Escape$/);
    await click(await find("button", "Done"));
    await expectClosed("Edit weapon");
    await expectProblems();
  },
};

export const Mui: Story = {
  name: "MUI",
  render: () => <MuiEditor />,
  async play() {
    await click(await find("button", "Edit"));
    await click(await find("combobox", /Element/));
    await click(await find("option", "Water"));
    await expectClosed("Element");
    await expectExplanation("Edit weapon", /^stayed: the press was in a popup that opened from it$/);
    await pressEscape();
    await expectClosed("Edit weapon");
    await expectExplanation("Edit weapon", /^closed: Escape, on keydown$/);
    // MUI hides the page from screen readers until its exit is over.
    await find("button", "Edit");
    await expectProblems();
  },
};

export const ReactSelect: Story = {
  name: "react-select",
  render: () => <ReactSelects />,
  async play() {
    for (const name of ["Element", "Weakness"]) {
      await click(await find("combobox", name));
      await expectOpen(name);
      await clickOutside();
      await expectClosed(name);
      await expectExplanation(name, /^closed: the press was outside it/);
    }
    await expectProblems();
  },
};

export const Native: Story = {
  render: () => <NativePopups />,
  async play() {
    await click(await find("button", "Edit"));
    await expectOpen("Edit weapon");
    await click(await find("button", "Done"));
    await expectExplanation("Edit weapon", /^closed: the press was inside it, on click$/);
    await click(await find("button", "Help"));
    await expectOpen("Help");
    await click(await find("button", "Help"));
    await expectClosed("Help");
    await expectProblems();
  },
};
