import { useMemo, useState } from "react";
import { useCommitEffect } from "../../react/context";
import { ACTION } from "./rows";
import type { Option } from "./types";
import { keyOf } from "./useSelection";

export interface ActiveRow {
  /** -1 for none. */
  index: number;
  /** Whether the user put it there, by the keys or the pointer. */
  isMoved: boolean;
  /** Whether the keys put it there, as opposed to the pointer or the opening. */
  byKey: boolean;
  /** Changes whenever the row should be scrolled into view. */
  reveal: string;
  /** While the list is closed, this sets where its next opening starts. */
  moveTo(index: number, by: "key" | "pointer"): void;
}

interface Position<Value> {
  query: string;
  index: number;
  value: Value;
  byKey: boolean;
  keyMoves: number;
}

/**
 * The row that the keyboard or the pointer is on. It follows its option when the list changes, and goes back to
 * `start()` with each opening, with each new `query`, and when that option has gone.
 */
export function useActiveRow<Value>(
  rows: readonly Option<Value>[],
  open: boolean,
  query: string,
  toKey: ((value: Value) => unknown) | undefined,
  start: () => number,
): ActiveRow {
  const [moved, setMoved] = useState<Position<Value>>();
  useCommitEffect(() => {
    if (!open) return undefined;
    // On closing, and not on opening, which would undo a move that was made while it was closed.
    return () => setMoved(undefined);
  }, [open]);
  if (moved && moved.query !== query) setMoved(undefined);
  const position = moved?.query === query ? moved : undefined;
  const followed = useMemo(() => {
    if (!position) return -1;
    if (Object.is(rows[position.index]?.value, position.value)) return position.index;
    // What an action has loaded takes its place, and the user reads on from there.
    if (position.value === ACTION) return Math.min(position.index, rows.length - 1);
    const key = keyOf(position.value, toKey);
    return rows.findIndex(({ value }) => Object.is(keyOf(value, toKey), key));
  }, [rows, position, toKey]);
  const isKept = followed >= 0 && !rows[followed]?.disabled;
  const isReplaced = position?.value === ACTION && rows[followed]?.value !== ACTION;
  const keyMoves = position?.keyMoves ?? 0;
  return {
    index: isKept ? followed : start(),
    isMoved: isKept,
    byKey: isKept && !isReplaced && !!position?.byKey,
    reveal: `${query} ${keyMoves}`,
    moveTo(index, by) {
      const row = rows[index];
      if (!row || row.disabled) return;
      const byKey = by === "key";
      setMoved({ query, index, value: row.value, byKey, keyMoves: byKey ? keyMoves + 1 : keyMoves });
    },
  };
}
