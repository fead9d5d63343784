import { useEffect, useRef, useState } from "react";
import { keepEdit, keepRecent, keepUndone, type History, type KeyValueStore } from "../../model";

/** How one build follows another: as a change to it (Redo is one), by Undo, or as another build altogether. */
export type Move = "edit" | "undo" | "open";

/**
 * Keeps each build that is shown among the recent ones. Call the function before each move.
 * The flag says that the store refused the last one.
 */
export function useRecentBuilds(
  storage: KeyValueStore,
  { present, future }: History<string>,
): [keep: (move: Move, next: string) => void, refused: boolean] {
  const [refused, setRefused] = useState(false);
  const first = useRef({ storage, present });
  useEffect(() => {
    succeeds(() => keepRecent(first.current.storage, first.current.present));
  }, []);
  function keep(move: Move, next: string): void {
    if (move === "open") {
      keepRecent(storage, present);
      keepRecent(storage, next);
    } else {
      if (move === "undo" && future.length === 0) keepUndone(storage, present);
      keepEdit(storage, present, next);
    }
  }
  return [(move, next) => setRefused(!succeeds(() => keep(move, next))), refused];
}

function succeeds(write: () => void): boolean {
  try {
    write();
    return true;
  } catch {
    return false;
  }
}
