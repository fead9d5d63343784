import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { click } from "ttl-workbench/testing";
import { eventually, find } from "../support/queries";
import { NEVER_TOGGLES } from "../support/audit";
import report from "./fixtures/report.json";
import { legacy } from "./legacy";

/** The example app's only view. It is JavaScript, so the addon shows it at level D. */
const meta: Meta = {
  title: "Migration/Before/Shop",
  component: legacy.Shop,
  parameters: { ttl: { ratchetReport: report, audit: { skip: [NEVER_TOGGLES] } } },
};
export default meta;

export const Resting: StoryObj = {};

export const Pick: StoryObj = {
  async play() {
    await click(await find("button", "Trap kit × 0"));
    await click(await find("button", "2"));
    await eventually(async () => expect(await find("status")).toHaveTextContent("Total: 400z"));
  },
};
