import type { InputStep } from "../../checks/input/steps";
import type { CheckId } from "../../checks/list";
import type { Notes } from "../../checks/notes";
import type { Point, Verdict } from "../../checks/verdict";
import type { StoryFacts, StorySource } from "../../host/canvas";
import type { Company } from "../explore/page/replay";
import type { Candidate, Move, Route, Trial } from "../explore/route";
import type { CheckResult } from "../results/report";

// The audit has two halves. Node decides what to try, and outlives the page. Only plain data passes between them, so
// the page can be reloaded at any point.

/** The globals through which each reaches the other. */
export const TO_PAGE = "__ttlAuditPage";
export const TO_NODE = "__ttlAuditNode";

export type Part = "trigger" | "popup" | "within";

export interface NodeApi {
  send(steps: readonly InputStep[]): Promise<void>;
  tap(at: Point): Promise<void>;
  /** Waits for the page's requests to end, and returns whether there were any. */
  loaded(): Promise<boolean>;
  /** The viewport, as a JPEG in base64. */
  picture(): Promise<string>;
  /** Puts axe-core in the page, for `receive`. */
  loadAxe(): Promise<void>;
  /** Gives `receive` the elements that a test's locator matches. */
  locate(part: Part): Promise<void>;
}

export interface Start {
  /** A selector for the part of the page that holds the triggers. */
  within?: string | undefined;
  /** The parts for which a test has given a locator. */
  located?: Part[];
  isTouch?: boolean;
  /** Leave open the popups that came with the page. */
  keepsOpen?: boolean;
}

export interface Beginning {
  /** The popups that were open before anything had been pressed. */
  standing: Move[];
  /** What the page threw as it loaded. */
  errors: string[];
  isBlank: boolean;
  /** Whether it is laid out for the window's width, and no wider. */
  fits: boolean;
  url: string;
  /** Why each box that came with the page was or was not taken for a popup. */
  boxes: string[];
}

export interface Request extends Company {
  route: Route;
  id: CheckId;
  notes: Notes;
  isRetry: boolean;
  withPictures: boolean;
}

export interface Answer {
  /** Missing if the check is not for such a popup. */
  verdict?: Verdict;
  notes: Notes;
  pictures?: CheckResult["pictures"];
}

export interface Candidates {
  candidates: Candidate[];
  /** Those that are not worth trying, each with the reason. */
  passedOver: string[];
  /** How many more there are than were looked at. */
  beyond: number;
}

/** One of the components that draw a popup. */
export interface Drawer {
  name: string;
  file?: string | undefined;
  /** It is known to be the project's own. */
  isOwn: boolean;
  hasState: boolean;
  /** The same for the same code. */
  hash: string;
}

export interface PageApi {
  /** Takes the page as it is for the fresh one, and puts away what popups it can. */
  begin(options: Start): Promise<Beginning | string>;
  /** The candidates in the page, or in the popup at the end of `route` if that opens. */
  candidates(route: Route): Promise<Candidates | undefined>;
  try(route: Route, candidate: Candidate): Promise<Trial>;
  check(request: Request): Promise<Answer>;
  /** Opens the popup at the end of `route`, and lets the page come to rest. Returns the part that matters. */
  pose(route: Route): Promise<Pose | undefined>;
  /** Closes what is open, and returns whether the page is then as free as it began. */
  tidy(): Promise<boolean>;
  /** Returns the story's error, if it has one. With no id, it waits for the story in the page's address. */
  show(story: { id?: string; isRemount?: boolean; withPlay: boolean }): Promise<string | undefined>;
  /** Lets a play function run for a second. Returns how it has ended, if it has. */
  playOn(): Promise<{ error?: string } | undefined>;
  story(): Promise<StoryFacts>;
  source(id: string, importPath: string): Promise<StorySource | undefined>;
  /** Takes the script's hands off the page. */
  end(): Promise<void>;
}

export interface Pose {
  region: { x: number; y: number; width: number; height: number };
  /** Innermost first. Their functions are left in the global `DRAWERS`. */
  drawers: Drawer[];
  /** Its tags and classes. */
  markup: string;
}

export const DRAWERS = "__ttlAuditDrawers";

export type Call = <Name extends keyof PageApi>(
  name: Name,
  ...args: Parameters<PageApi[Name]>
) => ReturnType<PageApi[Name]>;

/** The page has gone, as when a button leads back in the browser's history. */
export class PageLeft extends Error {}

/** The audit's own script threw. */
export class OwnError extends Error {}
