import type { Meta, StoryObj } from "@storybook/react";
import { NEVER_TOGGLES } from "../support/audit";
import report from "./fixtures/report-after-guide.json";
import { Demo, plays } from "./popup-plays";
import { QuantityPopup } from "./typed/ui/QuantityPopup";

/** The popup as the migration guide leaves it: typed by `ts-ratchet fix`, at level A. */
const meta: Meta = {
  title: "Migration/After/QuantityPopup",
  component: QuantityPopup,
  render: () => <Demo Popup={QuantityPopup} />,
  parameters: { ttl: { ratchetReport: report, audit: { skip: [NEVER_TOGGLES] } } },
};
export default meta;

export const Resting: StoryObj = {};
export const Pick: StoryObj = { play: () => plays.pick() };
export const InsideClick: StoryObj = { play: () => plays.insideClick() };
export const OutsideClick: StoryObj = { play: () => plays.outsideClick() };
export const Escape: StoryObj = { play: () => plays.escape() };
