export const KINDS = [
  "modal",
  "drawer",
  "confirm",
  "popover",
  "menu",
  "context-menu",
  "dropdown",
  "combobox",
  "tooltip",
] as const;

export type Kind = (typeof KINDS)[number];

export const MODALS: readonly Kind[] = ["modal", "drawer", "confirm"];
export const LISTS: readonly Kind[] = ["menu", "context-menu", "dropdown", "combobox"];
/** Those that leave the page usable, and are not tooltips. */
export const LIGHT: readonly Kind[] = ["popover", ...LISTS];
export const ALL_BUT_TOOLTIPS: readonly Kind[] = [...MODALS, ...LIGHT];
