import type { PopupKind, Ttl, TtlReason } from "../../ttl";
import type { Aftermath, Culprit, Input, PopupRole, Sighting } from "../types";

// A history is plain data, which survives `JSON.stringify`.

/** One popup's row. A popup that unmounts and mounts again, as a modal's content does, keeps its lane. */
export interface Lane {
  id: number;
  name: string;
  kind: PopupKind;
  parent: number | null;
  ttl: Ttl;
  mounted: boolean;
  /** Set for another library's popup, which is known only from watching the page. */
  inferred?: { role: PopupRole | null };
}

export interface Change {
  lane: number;
  from: Ttl;
  to: Ttl;
  /** "mount" is a popup that was visible from the start, and "seen" is any other change of an inferred popup. */
  reason: TtlReason | "mount" | "seen";
  via?: string;
  /** A controlled popup asked for this change, and its owner has not made it. */
  refused?: true;
  sighting?: Omit<Sighting, "culprit">;
  culprit?: Culprit;
  aftermath?: Aftermath;
}

/** One column of the timeline: a gesture or, where there was none, one run of changes. */
export interface Moment {
  /** Counts from 1 within a story. */
  id: number;
  input: Input;
  /** The play function's named step. */
  step?: string;
  changes: Change[];
}

export interface Timeline {
  /** In tree order: each lane is followed by its descendants. */
  lanes: Lane[];
  /** How many closed popups with no history were left out of `lanes`. */
  unlisted: number;
  moments: Moment[];
  /** How many of the oldest moments were forgotten. */
  forgotten: number;
}
