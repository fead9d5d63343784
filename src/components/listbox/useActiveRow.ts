import { useMemo, useState } from "react";
import type { PopupController } from "../../react/controller";
import { enabledFrom } from "./rows";
import type { Option } from "./types";

export interface ActiveRow {
  /** -1 for none. */
  index: number;
  /** Whether the keys put it there, as opposed to the pointer or the opening. */
  byKey: boolean;
  /** Changes whenever the row should be scrolled into view. */
  reveal: string;
  /** While the list is closed, this sets where its next opening starts. */
  moveTo(index: number, by: "key" | "pointer"): void;
}

interface Position {
  session: string;
  index: number;
  value: unknown;
  byKey: boolean;
  keyMoves: number;
}

/**
 * The row that the keyboard or the pointer is on. It follows its option when the list changes, and goes back to
 * `start()` with each opening and each new `query`.
 */
export function useActiveRow(
  rows: readonly Option<unknown>[],
  popup: PopupController,
  query: string,
  start: () => number,
): ActiveRow {
  const [moved, setMoved] = useState<Position>();
  const session = `${popup.openings + Number(popup.ttl <= 0)} ${query}`;
  const position = moved?.session === session ? moved : undefined;
  const followed = useMemo(() => {
    if (!position) return -1;
    if (Object.is(rows[position.index]?.value, position.value)) return position.index;
    return rows.findIndex(({ value }) => Object.is(value, position.value));
  }, [rows, position]);
  const isKept = followed >= 0 && !rows[followed]?.disabled;
  const fallback = (): number => (position ? enabledFrom(rows, 0, 1) : start());
  const keyMoves = position?.keyMoves ?? 0;
  return {
    index: isKept ? followed : fallback(),
    byKey: isKept && !!position?.byKey,
    reveal: `${session} ${keyMoves}`,
    moveTo(index, by) {
      const row = rows[index];
      const byKey = by === "key";
      if (row && !row.disabled)
        setMoved({ session, index, value: row.value, byKey, keyMoves: keyMoves + Number(byKey) });
    },
  };
}
