import type { Gesture } from "../../checks/input/gestures";
import type { Kind } from "../../checks/kinds";
import type { Box } from "../../checks/verdict";

// The way to a popup, as plain data, so that it can be followed again in a page that has been loaded afresh.

export interface Address {
  tag: string;
  /** Its place among its like at each level, from the page or the popup that holds it. */
  path: string;
  name: string;
  classes: string;
}

/** How a test finds the same element. Each selector but the last is for the host of a shadow root. */
export type Query = { role: string; name: string } | { text: string } | { selectors: string[] };

/** An element, for the audit, for a reader and for a test. */
export interface Target {
  address: Address;
  /** Such as `the button “Edit”`. */
  label: string;
}

/** An element that might open a popup. */
export interface Candidate extends Target {
  gestures: Gesture[];
  /** Candidates that look alike, such as the days of a calendar, share this. */
  family: string;
  /** Its markup says that it opens something. */
  isDeclared: boolean;
  /** Why it might. */
  why: string;
}

export interface Looks {
  tag: string;
  classes: string;
  text: string;
  /** The name that the observer gives it. */
  ownName: string;
}

/** A popup, as it was when it first opened. */
export interface Sighted extends Looks {
  name: string;
  kind: Kind;
  /** The kind whose rules it is held to. A menu that opens on hover comes and goes as a tooltip does. */
  behavesAs: Kind;
  role: string | null;
  /** It is a list of links that a button shows. */
  isDisclosure?: true;
  /** It closed again by itself, within a few seconds. */
  isTimed?: true;
  /** It came with the page, and nothing closes it. */
  isPinned?: true;
  /** The same for the same element, until the page is reset. */
  element: number;
  box: Box;
  trigger: Box & { isField: boolean };
}

/** One gesture on the way to a popup. One that opens nothing brings the next one's target on screen, as a tab does. */
export interface Move extends Target {
  gesture: Gesture;
  /** What is typed. */
  text?: string;
  query?: Query | undefined;
  opens?: Sighted;
}

export type Route = readonly Move[];

/** A trigger that announces a popup, and shows none. */
export interface Silence {
  kind: Kind;
  detail: string;
  /** Whether that is surely wrong. */
  isFault: boolean;
  hasThrown: boolean;
}

/** What came of trying a candidate. */
export interface Trial {
  isOutOfReach?: true;
  opened: Move[];
  /** The candidates that a click on it brought on screen. */
  revealed: Candidate[];
  silence?: Silence;
  /** Something came on screen or went, though no popup. */
  hasChanged?: boolean;
  /** It took away the trigger of the popup that holds it. */
  isRemover?: true;
  query?: Query | undefined;
  /** Why each box that it brought was or was not taken for a popup. */
  boxes: string[];
}

export function stepsOf(route: Route): string[] {
  const sentenceFor = ({ gesture, label, text }: Move): string =>
    ({
      load: "Load it, and it is open.",
      hover: `Rest the pointer on ${label}.`,
      focus: `Move the focus to ${label}.`,
      click: `Click ${label}.`,
      "right-click": `Right-click ${label}.`,
      arrow: `Click ${label}, and press the down arrow.`,
      key: `Move the focus to ${label}, and press ${text}.`,
      type: `Click ${label}, and type “${text}”.`,
    })[gesture];
  return route.map(sentenceFor);
}

export function isAlike(a: Looks, b: Looks): boolean {
  return a.tag === b.tag && a.text === b.text && a.classes.split(" ")[0] === b.classes.split(" ")[0];
}
