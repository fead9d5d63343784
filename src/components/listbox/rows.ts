import type { ReactNode } from "react";
import type { Option } from "./types";

/** The value of every row that is no option. */
export const ACTION: unique symbol = Symbol();

/** A row after the options that does something, such as creating an option or loading more. */
export interface ListAction {
  /** Plain text, which is shown and announced. */
  label: string;
  /** Shown in place of the label. */
  content?: ReactNode;
  /** Called on a click or Enter. The list stays open. */
  onSelect: () => void;
}

export function isAction(row: Option<unknown> | undefined): row is Option<unknown> & ListAction {
  return row?.value === ACTION;
}

/** The options as they are listed: each group gathered where it first appears. */
export function grouped<Item extends Option<unknown>>(options: readonly Item[]): readonly Item[] {
  if (!options.some(({ group }) => group)) return options;
  const groups = new Map<string, Item[]>();
  for (const option of options) {
    const key = option.group ?? "";
    const members = groups.get(key);
    if (members) members.push(option);
    else groups.set(key, [option]);
  }
  return [...groups.values()].flat();
}

/** The first enabled row from `start` on, going in `direction`, or -1. */
export function enabledFrom(rows: readonly Option<unknown>[], start: number, direction: 1 | -1): number {
  let index = start;
  while (rows[index]?.disabled) index += direction;
  return rows[index] ? index : -1;
}

const PAGE = 10;

/** Where a navigation key goes from `active`, or undefined for any other key. It stops at the ends. */
export function rowAfterKey(key: string, rows: readonly Option<unknown>[], active: number): number | undefined {
  const distances: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: PAGE,
    PageUp: -PAGE,
    End: Infinity,
    Home: -Infinity,
  };
  const distance = distances[key];
  if (distance === undefined) return undefined;
  const direction = distance > 0 ? 1 : -1;
  const from = active < 0 && direction < 0 ? rows.length : active;
  const target = Math.max(0, Math.min(from + distance, rows.length - 1));
  const ahead = enabledFrom(rows, target, direction);
  return ahead >= 0 ? ahead : enabledFrom(rows, target, direction > 0 ? -1 : 1);
}

/** The options, and after them a row for each action. */
export function withActions<Item extends Option<unknown>>(
  options: readonly Item[],
  actions: readonly (ListAction | false | undefined)[],
): readonly Item[] {
  const rows = actions.flatMap((action) => (action ? ({ ...action, value: ACTION } as unknown as Item) : []));
  return rows.length > 0 ? [...options, ...rows] : options;
}
