import type { ModelPopup } from "../support/model";

export type Component =
  "Modal" | "Drawer" | "ConfirmDialog" | "Popover" | "Menu" | "Dropdown" | "Combobox" | "ContextMenu";

export interface TreePopup extends ModelPopup {
  component: Component;
  controlled: boolean;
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

/** The nested popups that the gestures are played on. Every third is controlled. */
export const TREE: TreePopup[] = SHAPE.map(([component, parent], at) => ({
  component,
  parent,
  controlled: at % 3 === 1,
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
  errors: string[];
  /** A point for each place that is on screen and not covered. */
  points: Partial<Record<Place, [number, number]>>;
}

/** What the page offers the test. */
export interface Arena {
  reset(): Promise<Observation>;
  observe(): Promise<Observation>;
  call(at: number, method: "makeVisible" | "close"): Promise<Observation>;
}
