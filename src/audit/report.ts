import { isAdvice, isFault, type CheckResult, type PopupResult } from "./results/findings";

export const REPORT_VERSION = 1;

export interface StoryResult {
  id: string;
  title: string;
  name: string;
  file?: string;
  status: "audited" | "skipped" | "not loaded" | "timed out" | "crashed";
  /** Why it was not audited, or not to the end. */
  detail?: string;
  /** How many possible triggers were past the limits of the search. */
  untried?: number;
  popups: PopupResult[];
}

export interface Shard {
  index: number;
  count: number;
}

/** The JSON report. */
export interface Report {
  version: typeof REPORT_VERSION;
  /** The address of the Storybook, or of the page, for links. */
  link?: string;
  isPage?: true;
  shard?: Shard;
  stories: StoryResult[];
}

/** A failed check, with all that a report says of it. */
export interface Finding {
  story: StoryResult;
  popup: PopupResult;
  check: CheckResult;
}

export function findingsOf(stories: readonly StoryResult[]): Finding[] {
  return stories.flatMap((story) =>
    story.popups.flatMap((popup) =>
      popup.checks.flatMap((check) => (check.status === "failed" ? [{ story, popup, check }] : [])),
    ),
  );
}

/** Whether a check fails the run. */
export function counts(check: CheckResult, failsOnAdvice: boolean): boolean {
  return !check.isKnown && (isFault(check) || (failsOnAdvice && isAdvice(check)));
}

export function isUnfinished({ status }: StoryResult): boolean {
  return status !== "audited" && status !== "skipped";
}

export function linkTo({ link, isPage }: Report, { id }: StoryResult): string | undefined {
  if (!link || !/^https?:\/\//i.test(link)) return undefined;
  return isPage ? link : `${link.replace(/\/$/, "")}/?path=/story/${encodeURIComponent(id)}`;
}
