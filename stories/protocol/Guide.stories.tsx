import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click } from "ttl-workbench/testing";
import { Counter } from "../docs/Counter";
import { Gestures } from "../docs/Gestures";
import { Playground } from "../docs/Playground";
import { eventually, find } from "../support/queries";

const meta: Meta = { title: "Protocol/Guide" };
export default meta;

const expectText = (role: string, text: string): Promise<void> =>
  eventually(async () => expect(await find(role)).toHaveTextContent(text));

export const TryIt: StoryObj = { render: () => <Playground /> };

export const TheCounter: StoryObj = {
  render: () => <Counter />,
  async play() {
    await click(await find("button", "makeVisible()"));
    await click(await find("button", "ttlDecr(1)"));
    await expectText("status", "The ttl is 1, so the popup is visible");
  },
};

export const WhoSurvives: StoryObj = {
  render: () => <Gestures />,
  async play() {
    await click(await find("button", "Escape"));
    await expectText("status", "Popover stays1 → 2 → 1Dropdown closes1 → 0");
  },
};
