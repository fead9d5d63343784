import { fn } from "@storybook/test";
import type { StoryAudit } from "../../src/addon/manager/audit/Findings";
import type { PopupResult, StoryResult } from "../../src/audit/results/report";

export const UNCHECKED: StoryAudit = {
  isOpen: false,
  command: undefined,
  story: undefined,
  isStale: false,
  run: undefined,
  problem: undefined,
  shown: undefined,
  setOpen: fn(),
  start: fn(),
  stop: fn(),
  show: fn(),
};

const address = { tag: "button", path: "button 0", name: "Sort", classes: "" };

export function audited(checks: PopupResult["checks"]): StoryResult {
  const route = [{ gesture: "click", address, label: "the button “Sort”", kind: "menu" } as const];
  const popup: PopupResult = { name: "Sort", kind: "menu", steps: ["Click the button “Sort”."], route, checks };
  return { id: "list--sorted", title: "List", name: "Sorted", status: "audited", popups: [popup] };
}
