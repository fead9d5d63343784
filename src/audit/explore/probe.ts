import type { Kind, StepId } from "../../checks/rules";
import type { Memory } from "../../checks/scene";
import type { Box, CheckResult } from "../results/findings";

// The audit has two halves. One decides what to try, and outlives the page. The other, the probe, is in the page.
// All that passes between them is plain data, so that the page can be reloaded at any point.

export type Gesture = "hover" | "focus" | "click" | "right-click" | "arrow" | "type";

/** Enough to find an element again in a page that has been loaded afresh. */
export interface Address {
  tag: string;
  /** Its place among its like at each level, from the page or the popup that holds it. */
  path: string;
  name: string;
  classes: string;
}

/** An element that might open a popup. */
export interface Candidate {
  address: Address;
  /** Such as `the button “Edit”`. */
  label: string;
  gestures: Gesture[];
  /** Candidates that look alike, such as the days of a calendar, share this. */
  family: string;
  /** Its markup says that it opens something. */
  isDeclared: boolean;
}

/** A popup, as it was when it first opened. */
export interface Sighted {
  name: string;
  /** The name that the observer gives it. */
  ownName: string;
  kind: Kind;
  /** The kind whose rules it is held to. A menu that opens on hover comes and goes as a tooltip does. */
  behavesAs: Kind;
  role: string | null;
  tag: string;
  classes: string;
  text: string;
  /** It closed again at once, with nothing done to it. */
  isFleeting?: true;
  /** The same for the same element, until the page is reset. */
  element: number;
  box: Box;
  trigger: Box & { isField: boolean };
}

/** One gesture on the way to a popup. One that opens nothing brings the next one's target on screen, as a tab does. */
export interface Move {
  address: Address;
  label: string;
  gesture: Gesture;
  /** What is typed. */
  text?: string;
  opens?: Sighted;
}

export type Route = readonly Move[];

/** What came of trying a candidate. */
export interface Trial {
  isOutOfReach?: true;
  opened: Move[];
  /** The candidates that a click on it brought on screen. */
  revealed: Candidate[];
}

export interface Request {
  route: Route;
  /** A popup that opens from the one being checked. */
  child?: Move | undefined;
  id: StepId;
  memory: Memory;
  withPictures: boolean;
}

export interface Answer {
  /** Missing if the check does not apply to this popup. */
  result?: CheckResult;
  /** It could not begin, perhaps because of what an earlier check left. */
  isBlocked?: boolean;
  memory: Memory;
}

/** A popup that was open before anything had been pressed. */
export interface Standing extends Pick<Sighted, "kind" | "tag" | "classes" | "text" | "ownName"> {
  isPinned: boolean;
}

export interface Probe {
  /** Takes the page as it is for the fresh one, and puts away what popups it can. */
  begin(): Promise<Standing[]>;
  /** The candidates in the page, or in the popup at the end of `route`. */
  candidates(route: Route): Promise<Candidate[]>;
  try(route: Route, candidate: Candidate): Promise<Trial>;
  checkIds(): Promise<StepId[]>;
  check(request: Request): Promise<Answer>;
  /** Closes what is open, and returns whether the page is then as free as it began. */
  tidy(): Promise<boolean>;
}

/** What holds the page. */
export interface Venue {
  probe: Probe;
  /** Puts the page back, and calls `probe.begin`. "mount" may keep the document, and "load" should not. */
  reset(depth: "mount" | "load"): Promise<void>;
}

/** Thrown by a probe whose page has gone, as when a button leads back in the browser's history. */
export class PageLeft extends Error {}
