import type { Ttl } from "./counter";
import type { TtlReason } from "./reasons";

/** A whole press or an Escape. Ids count up across the page. */
export interface Gesture {
  /** The transitions of one gesture share it. */
  id: number;
  /** Whether it was made with the pointer or the key. */
  type: "press" | "escape";
}

/** One change of one popup's ttl. Plain data: it survives `JSON.stringify`. */
export interface TtlTransition {
  /** The popup's id. */
  popup: string;
  /** The popup's `ttlName`, title or label. */
  name: string;
  /** The id of the nearest ancestor that is a popup. */
  parent: string | null;
  /** Its ttl before. */
  from: Ttl;
  /** Its ttl after. */
  to: Ttl;
  /** Why it changed. */
  reason: TtlReason;
  /** The name of the other popup that the reason speaks of: where the press began, or what lay above. */
  via?: string;
  /** Null for a change that no gesture caused. */
  gesture: Gesture | null;
}

/**
 * What a store tells its listeners: a `transition`, a controlled popup's request for one,
 * or the id of a `popup` that has come or gone.
 */
export type TtlEvent =
  | { type: "transition"; transition: TtlTransition }
  /** A controlled popup asked its owner for this transition. It has not happened yet, and may never. */
  | { type: "request"; transition: TtlTransition }
  | { type: "mount" | "unmount"; popup: string };

/** How many transitions a store remembers. */
export const TRACE_LIMIT = 500;
