import type { Context } from "./context";
import type { Kind } from "./kinds";
import type { Verdict } from "./verdict";

/** A fault is what a team would file as a bug, whatever its library. The rest is advice. */
export type Severity = "fault" | "advice";

export type Mode = "phone" | "reduced motion";

/** A point of WCAG 2.2, or a pattern of the ARIA Authoring Practices Guide. */
export interface Standard {
  name: string;
  url: string;
}

/** What a reader of a finding needs to know about its check. */
export interface Guidance {
  /** The finding, in a few words. */
  problem: string;
  /** Who it hurts, and how. */
  hurts: string;
  /** What to do once the popup is open, to see it. */
  repeat: string;
  fix: string;
  standard?: Standard | ((kind: Kind) => Standard | undefined);
}

/** One thing that a popup must do. Its pages, in the HTML file of the same name, pass and fail it. */
export interface Check<Id extends string = string> {
  id: Id;
  /** The rule of the ttl protocol that it tests, if it tests one. */
  rule?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
  /** What a sound popup does. */
  title: string | ((context: Context) => string);
  kinds: readonly Kind[];
  /** The kinds for which a failure is a fault. For the others it is advice. */
  faultOf: readonly Kind[];
  guidance: Guidance;
  /** Captions for the pictures of a failure, and which gets the marks. One that cannot be seen has none. */
  pictures?: { before?: string; after: string; marks?: "before"; showsFocus?: true };
  /** It is run with each popup that opens from this one, or with one that stands beside it. */
  with?: "child" | "sibling";
  /** It has nothing to add if that check has failed. */
  refines?: string;
  /**
   * It begins with the popup closed, unless it only "looks" at an open one, or "shares" an opening with others.
   * One that comes "last" may leave the page changed.
   */
  turn?: "looks" | "shares" | "last";
  needsRealInput?: true;
  /** An app may wait for its server before it does this, so a refused request may explain a failure. */
  awaitsServer?: true;
  /** The short passes that it is also part of. */
  modes?: readonly Mode[];
  appliesTo?(context: Context): boolean;
  run(context: Context): Promise<Verdict>;
}

export function wcag(point: string, page: string): Standard {
  return { name: `WCAG ${point}`, url: `https://www.w3.org/WAI/WCAG22/Understanding/${page}` };
}

export function apg(pattern: string, page: string): Standard {
  return { name: `APG ${pattern} pattern`, url: `https://www.w3.org/WAI/ARIA/apg/patterns/${page}/` };
}

export const KEYBOARD: Standard = wcag("2.1.1 Keyboard", "keyboard");
export const FOCUS_ORDER: Standard = wcag("2.4.3 Focus Order", "focus-order");
export const NAME_ROLE_VALUE: Standard = wcag("4.1.2 Name, Role, Value", "name-role-value");
export const ON_HOVER: Standard = wcag("1.4.13 Content on Hover or Focus", "content-on-hover-or-focus");
export const DIALOG: Standard = apg("Dialog (Modal)", "dialog-modal");
