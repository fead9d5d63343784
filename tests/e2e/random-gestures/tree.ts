import type { ModelPopup } from "../../support/model";

export type Component =
  "Modal" | "Drawer" | "ConfirmDialog" | "Popover" | "Menu" | "Dropdown" | "Combobox" | "ContextMenu";

export interface TreePopup extends ModelPopup {
  component: Component;
  /** Who controls it, if anyone. A late owner answers only when a step tells it to. */
  owner: "prompt" | "late" | undefined;
}

const SHAPE: [Component, parent: number | null][] = [
  ["Modal", null],
  ["Popover", null],
  ["Menu", null],
  ["Dropdown", 0],
  ["Popover", 0],
  ["ConfirmDialog", 0],
  ["Combobox", 4],
  ["Drawer", 4],
  ["Menu", 7],
  ["Popover", 1],
  ["Dropdown", 9],
  ["ContextMenu", 1],
  ["Modal", 2],
  ["Dropdown", 12],
];

const LATE = [3, 9, 12];

/** The nested popups that the gestures are played on. Every third has a prompt owner, and three have a late one. */
export const TREE: TreePopup[] = SHAPE.map(([component, parent], at) => ({
  component,
  parent,
  owner: LATE.includes(at) ? "late" : at % 3 === 1 ? "prompt" : undefined,
  kind: ["Modal", "Drawer", "ConfirmDialog"].includes(component) ? "modal" : "popup",
  closeOnOutside: component === "ConfirmDialog" ? false : undefined,
}));

/** Somewhere to press: a popup's trigger, a spot in it that does nothing, or one that closes it. */
export type Place = "outside" | "toast" | `${"trigger" | "inside" | "close"} ${number}`;

export interface Observation {
  open: number[];
  ttls: number[];
  isPageInert: boolean;
  isScrollLocked: boolean;
  /** Whether the top modal and all above it are usable, and the focus is not on the body. True with no modal. */
  isModalInOrder: boolean;
  errors: string[];
  /** Where the last press went down, and whether on the same element as the one before. */
  landing: { place: Place; isSameElement: boolean };
  /** A point for each place that is on screen and not covered. */
  points: Partial<Record<Place, [number, number]>>;
}

export type Call = ["makeVisible" | "close", number];

export type Step =
  | ["escape" | "answer"]
  | ["click" | "double", Place]
  | ["drag", Place, Place]
  /** Calls on handles, all in one tick. */
  | ["calls", ...Call[]];

/** What plays steps on the page. */
export interface Player {
  reset(): Promise<Observation>;
  perform(step: Step, seen: Observation): Promise<Observation>;
}
