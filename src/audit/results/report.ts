import type { Mode, Severity } from "../../checks/check";
import type { Kind } from "../../checks/kinds";
import type { CheckId } from "../../checks/list";
import type { Box, Mark } from "../../checks/verdict";
import type { StorySource } from "../../host/canvas";
import type { Move } from "../explore/route";

// The JSON report. A field may be added within a version, and none changes its meaning.

export const REPORT_VERSION = 1;

export interface Picture {
  /** The whole viewport, as a JPEG in base64. */
  jpeg: string;
  caption?: string;
  /** The part of it that holds the popup and its trigger. */
  region: Box;
  viewport: { width: number; height: number };
  focus?: Box;
  marks?: Mark[];
}

/** One gesture, with the kind of popup that it opens if it opens one. */
export type Step = Omit<Move, "opens"> & { kind?: Kind };

export interface CheckResult {
  id: CheckId;
  status: "passed" | "failed" | "not run";
  severity: Severity;
  /** What was seen instead, or why the check was not run. */
  detail?: string;
  /** It fails only in this mode. */
  mode?: Mode;
  /** It did not fail every time. `tries` says how often. */
  isIntermittent?: true;
  tries?: string;
  /** The last step to repeat it, where that is not the check's usual one. */
  repeat?: string;
  /** What opens the child, or the popup beside it, that takes part. */
  with?: Step;
  /** What tells it from other failures of this check in the same component. */
  cause?: string;
  /** The baseline holds it, so it does not fail the run. */
  isKnown?: true;
  /** It was not run because of an error in the audit's own code. */
  isOwnError?: true;
  pictures?: { before?: Picture; after: Picture } | undefined;
}

/** The code that draws a popup, as far as the page tells. */
export interface Component {
  /** The same for the same code, within one build. */
  key: string;
  name?: string;
  file?: string;
  markup?: string;
}

export interface PopupResult {
  /** Its trigger's name, or else its own. No two popups of one story share one. */
  name: string;
  /** Its title or label, if that differs. */
  ownName?: string;
  kind: Kind;
  /** The name of the popup that it opens from. */
  parent?: string | undefined;
  /** What to do to open it, a sentence for each gesture. */
  steps: string[];
  /** The same, as data. */
  route?: Step[];
  /** It is there only once the story's play function has run. */
  isAfterPlay?: true;
  /** It is a list of links that a button shows. */
  isDisclosure?: true;
  /** The story holds it open. */
  isPinned?: true;
  /** For each short pass, "checked" or why it was not. */
  modes?: Partial<Record<Mode, string>>;
  component?: Component;
  checks: CheckResult[];
}

/** Something that the guard did not let out. */
export interface Refusal {
  /** "SOCKET" for a WebSocket. */
  method: string;
  /** Without its query, and without the origin if that is the target's. */
  url: string;
  /** The option that decides it. A visit to another page is always refused. */
  option?: "--allow-writes" | "--offline";
}

export interface StoryResult {
  id: string;
  title: string;
  name: string;
  file?: string;
  /** A plain page's address. */
  link?: string;
  /** "error" is an error in the audit's own code. */
  status: "audited" | "skipped" | "not loaded" | "timed out" | "crashed" | "error";
  /** Why it was not audited, or not to the end. */
  detail?: string;
  /** The baseline holds that it cannot be audited. */
  isKnown?: true;
  /** How many possible triggers were past the limits of the search. */
  untried?: number;
  /** What else of it was not audited, and why. */
  gaps?: string[];
  refused?: Refusal[];
  source?: StorySource;
  /** With --explain, a line for each decision. */
  explanation?: string[];
  popups: PopupResult[];
}

export interface Shard {
  index: number;
  count: number;
}

export interface Report {
  version: typeof REPORT_VERSION;
  /** The address of the Storybook, or of the page, for links. */
  link?: string;
  isPage?: true;
  shard?: Shard;
  /** With --changed, which stories were chosen and why. */
  selection?: string;
  stories: StoryResult[];
}

/** A failed check, with all that a report says of it. */
export interface Finding {
  story: StoryResult;
  popup: PopupResult;
  check: CheckResult;
}

export function stepOf({ opens, ...move }: Move): Step {
  return { ...move, ...(opens && { kind: opens.behavesAs }) };
}

/** The route that shows a check's failure. A trigger that only a key works fails `opens` by a click. */
export function routeFor(id: CheckId, route: readonly Step[]): Step[] {
  return route.map((step) =>
    id === "opens" && step === route.at(-1) && step.gesture === "key" ? { ...step, gesture: "click" } : step,
  );
}

export function isFault({ status, severity }: CheckResult): boolean {
  return status === "failed" && severity === "fault";
}

export function isAdvice({ status, severity }: CheckResult): boolean {
  return status === "failed" && severity === "advice";
}

/** Whether a check fails the run. */
export function counts(check: CheckResult, failsOnAdvice: boolean): boolean {
  return !check.isKnown && (isFault(check) || (failsOnAdvice && isAdvice(check)));
}

export function isUnfinished({ status }: StoryResult): boolean {
  return status !== "audited" && status !== "skipped";
}

export function isChecked({ checks }: PopupResult): boolean {
  return checks.some(({ status }) => status !== "not run");
}

export function findingsOf(stories: readonly StoryResult[]): Finding[] {
  return stories.flatMap((story) =>
    story.popups.flatMap((popup) =>
      popup.checks.flatMap((check) => (check.status === "failed" ? [{ story, popup, check }] : [])),
    ),
  );
}

export function linkTo({ link, isPage }: Report, story: StoryResult): string | undefined {
  const address = isPage
    ? (link ?? story.link)
    : link && `${link.replace(/\/$/, "")}/?path=/story/${encodeURIComponent(story.id)}`;
  return address && /^https?:\/\//i.test(address) ? address : undefined;
}
