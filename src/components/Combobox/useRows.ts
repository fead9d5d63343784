import { useMemo } from "react";
import { labelled, matcher, rowForText } from "../listbox/match";
import { grouped, withActions, type ListAction } from "../listbox/rows";
import type { Option } from "../listbox/types";
import type { Selection } from "../listbox/useSelection";
import { hasAccents } from "../parts/fold";
import type { Search } from "./useSearch";

/** What typed text does: it only searches, it is the value, or Enter adds it as a tag. */
export type Mode = "search" | "text" | "tags";

interface RowSettings<Value, Item> {
  mode: Mode;
  options: readonly Item[];
  selection: Selection<Value, Item>;
  /** Makes the row that creates an option of a text, if the field can. */
  createRow: ((text: string) => ListAction | undefined) | undefined;
  action: ListAction | false | undefined;
}

export interface Rows<Item> {
  rows: readonly Item[];
  /** The row that is highlighted until the user moves, or -1. */
  start: number;
  /** The option, listed or chosen, whose label is the typed text. Only a field that creates options looks for it. */
  existing: Item | undefined;
  /** Whether the highlight starts on the row that creates an option. */
  startsOnCreate: boolean;
  /** The row that would be highlighted if a long list had been filtered already. */
  finish: () => Item | undefined;
}

/** A Combobox's rows: the matches, then the row that creates an option, then the owner's action. */
export function useRows<Value, Item extends Option<Value>>(
  search: Search<Item>,
  { mode, options, selection, createRow, action }: RowSettings<Value, Item>,
): Rows<Item> {
  const { chosen, unlisted, multiple } = selection;
  const { state } = search;
  const typed = search.text?.trim() ?? "";
  const creates = !!createRow;
  const existing = useMemo(
    () => (creates && typed ? labelled([...chosen, ...options], typed)[0] : undefined),
    [creates, typed, chosen, options],
  );
  const mayCreate = !existing && (mode === "tags" || state !== "awaiting");
  const creator = mayCreate ? createRow?.(typed) : undefined;

  // A tag is not among the options, and is a match all the same.
  const ownMatches = useMemo(
    () => (creates && typed && mode !== "text" ? unlisted.filter(matcher(typed)) : []),
    [creates, typed, mode, unlisted],
  );
  const matches = useMemo(() => joined(search.rows, ownMatches), [search.rows, ownMatches]);
  const current = multiple ? undefined : chosen[0];
  const best = useMemo(() => {
    if (state === "idle") return current && !current.disabled ? matches.indexOf(current) : -1;
    const isDue = typed && mode === "search" && (state === "answered" || state === "unsure");
    return isDue ? rowForText(matches, typed, state === "answered", current) : -1;
  }, [state, current, matches, typed, mode]);

  /** Where the highlight starts among `found` and the actions after them. */
  function startIn(found: readonly Item[], match: number): number {
    // With other accents it is another word, which is to be added.
    const isOtherWord = hasAccents(typed) && !found[match]?.label.toLowerCase().includes(typed.toLowerCase());
    const hasNoMatch = found.every(({ disabled }) => disabled);
    if (creator && (hasNoMatch || isOtherWord)) return found.length;
    return found.length === 0 && action ? 0 : match;
  }

  function start(): number {
    // With no text, the row that creates is one that tries a failure again.
    if (!typed) return creator && multiple ? matches.length : best;
    if (mode === "tags") return existing ? (existing.disabled ? -1 : matches.indexOf(existing)) : matches.length;
    return mode === "text" || state === "filtering" || state === "awaiting" ? -1 : startIn(matches, best);
  }

  const first = start();
  return {
    rows: withActions(matches, [creator, action]),
    start: first,
    startsOnCreate: !!creator && first === matches.length,
    existing,
    finish() {
      const found = joined(search.finish(), ownMatches);
      return withActions(found, [creator, action])[startIn(found, rowForText(found, typed, true, current))];
    },
  };
}

function joined<Item extends Option<unknown>>(rows: readonly Item[], more: readonly Item[]): readonly Item[] {
  return more.length > 0 ? grouped([...rows, ...more]) : rows;
}
