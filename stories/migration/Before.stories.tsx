import type { Meta, StoryObj } from "@storybook/react";
import { NEVER_TOGGLES } from "../support/audit";
import report from "./fixtures/report.json";
import { legacy } from "./legacy";
import { Demo, plays } from "./popup-plays";

/** The popup as the example app has it: a class written by hand, behind a marker, at level C. */
const meta: Meta = {
  title: "Migration/Before/QuantityPopup",
  component: legacy.QuantityPopup,
  render: () => <Demo Popup={legacy.QuantityPopup} />,
  parameters: { ttl: { ratchetReport: report, audit: { skip: [NEVER_TOGGLES] } } },
};
export default meta;

export const Resting: StoryObj = {};
export const Pick: StoryObj = { play: () => plays.pick() };
export const InsideClick: StoryObj = { play: () => plays.insideClick() };
export const OutsideClick: StoryObj = { play: () => plays.outsideClick() };
export const Escape: StoryObj = { play: () => plays.escape() };
