import type { ComponentType, ReactNode } from "react";

export interface Choice {
  value: string;
  label: string;
}

export interface BoxProps {
  children?: ReactNode;
}

export interface ListProps {
  options: Choice[];
}

/**
 * One library's popups, each put together as its documentation shows, with default settings.
 * A popup's trigger has the class `<kind>-trigger`, and its box the class `<kind>`.
 */
export interface Library {
  /** Goes round the whole page. */
  Root?: ComponentType<BoxProps>;
  Modal: ComponentType<BoxProps>;
  Popover: ComponentType<BoxProps>;
  Menu: ComponentType;
  Dropdown: ComponentType<ListProps>;
  Combobox?: ComponentType<ListProps>;
  Confirm?: ComponentType;
  ContextMenu?: ComponentType;
  Tooltip?: ComponentType;
  /** The documented ways to render only the rows in view. */
  LongDropdown?: ComponentType<ListProps>;
  LongCombobox?: ComponentType<ListProps>;
  /** A Combobox for several, with the first `chosen` options chosen. */
  MultiCombobox?: ComponentType<ListProps & { chosen: number }>;
}

export const ACTIONS: readonly string[] = ["Rename", "Duplicate", "Remove"];
export const ROW_HEIGHT = 32;
