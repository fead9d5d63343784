export const CASES = ["Modal", "Confirm", "Popover", "Menu", "ContextMenu", "Dropdown", "Combobox", "Tooltip"] as const;

/** A component of a `Library`. */
export type Case = (typeof CASES)[number];
