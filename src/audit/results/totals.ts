import { count } from "../words";
import { causesOf } from "./causes";
import { counts, isAdvice, isChecked, isFault, isUnfinished, type StoryResult } from "./report";

export interface Totals {
  /** The popups on which at least one check ran. */
  checked: number;
  faulty: number;
  faults: number;
  /** How many things there are to mend, and how many of those the baseline holds. */
  causes: number;
  knownCauses: number;
  /** Counted by cause too. */
  advice: number;
  unfinished: number;
}

export function totalsOf(stories: readonly StoryResult[]): Totals {
  const popups = stories.flatMap((story) => story.popups);
  const causes = causesOf(stories).map(([{ check }]) => check);
  return {
    checked: popups.filter(isChecked).length,
    faulty: popups.filter(({ checks }) => checks.some(isFault)).length,
    faults: popups.flatMap(({ checks }) => checks.filter(isFault)).length,
    causes: causes.filter(isFault).length,
    knownCauses: causes.filter((check) => isFault(check) && check.isKnown).length,
    advice: causes.filter(isAdvice).length,
    unfinished: stories.filter(isUnfinished).length,
  };
}

/** The headline. It speaks of no popup on which no check ran. */
export function verdictOf({ checked, faulty, causes, knownCauses, unfinished }: Totals): string {
  const broken = unfinished > 0 ? `, and ${count(unfinished, "story", "stories")} could not be audited` : "";
  if (checked === 0) return `No popup was checked${broken}`;
  if (faulty === 0) return `No fault in ${count(checked, "popup")}${broken.replace("and", "but")}`;
  const known = knownCauses === 0 ? "" : ` (${knownCauses === causes ? "none" : causes - knownCauses} new)`;
  const share = `${faulty.toLocaleString("en")} of ${count(checked, "popup")} ${faulty === 1 ? "has" : "have"} a fault`;
  return `${share}, from ${count(causes, "cause")}${known}${broken}`;
}

/** Something that was not checked. */
export interface Gap {
  story: StoryResult;
  sort: keyof typeof GAP_NAMES;
  why: string;
  size: number;
}

const GAP_NAMES = {
  unfinished: ["story that could not be audited", "stories that could not be audited"],
  skipped: ["story that is skipped", "stories that are skipped"],
  part: ["story that was audited only in part", "stories that were audited only in part"],
  popup: ["popup on which no check ran", "popups on which no check ran"],
  untried: ["possible trigger left untried", "possible triggers left untried"],
  check: ["check that was not run", "checks that were not run"],
  mode: ["short pass that could not be made", "short passes that could not be made"],
} as const;

/** All that was not checked, the gravest first. */
export function gapsOf(stories: readonly StoryResult[]): Gap[] {
  const gaps = stories.flatMap((story): Gap[] => {
    const { status, detail = "", untried = 0, gaps: parts = [], popups } = story;
    const gap = (sort: Gap["sort"], why: string, size = 1): Gap => ({ story, sort, why, size });
    return [
      ...(status === "audited"
        ? []
        : [
            gap(
              status === "skipped" ? "skipped" : "unfinished",
              `${status}${story.isKnown ? ", as the baseline knows" : ""}: ${detail}`,
            ),
          ]),
      ...(parts.length > 0 ? [gap("part", parts.join(". "))] : []),
      ...(untried > 0
        ? [gap("untried", `${count(untried, "possible trigger")} left untried. --explain says which`, untried)]
        : []),
      ...popups.flatMap((popup) => {
        const notRun = popup.checks.filter((check) => check.status === "not run");
        if (!isChecked(popup)) return [gap("popup", `“${popup.name}”: ${notRun[0]?.detail ?? "no check applies"}`)];
        const modes = Object.entries(popup.modes ?? {}).filter(([, why]) => why !== "checked");
        return [
          ...notRun.map((check) => gap("check", `“${popup.name}”, ${check.id}: ${check.detail}`)),
          ...modes.map(([mode, why]) => gap("mode", `“${popup.name}”, ${mode}: ${why}`)),
        ];
      }),
    ];
  });
  const order = Object.keys(GAP_NAMES);
  return gaps.sort((a, b) => order.indexOf(a.sort) - order.indexOf(b.sort));
}

/** Such as "1 story that is skipped, and 3 possible triggers left untried". */
export function countOfGaps(gaps: readonly Gap[]): string {
  const parts = Object.entries(GAP_NAMES).flatMap(([sort, [one, many]]) => {
    const size = gaps.reduce((sum, gap) => sum + (gap.sort === sort ? gap.size : 0), 0);
    return size > 0 ? [count(size, one, many)] : [];
  });
  return new Intl.ListFormat("en").format(parts);
}

/** 1 for a new fault or a story that broke, and 2 if the audit could not do its job. */
export function exitCodeOf(stories: readonly StoryResult[], failsOnAdvice: boolean): 0 | 1 | 2 {
  const checks = stories.flatMap(({ popups }) => popups.flatMap((popup) => popup.checks));
  const broken = stories.filter((story) => isUnfinished(story) && !story.isKnown);
  if (broken.length > 0 && isBlind(stories)) return 2;
  if (checks.some((check) => counts(check, failsOnAdvice)) || broken.some(({ status }) => status !== "error")) return 1;
  return broken.length > 0 || checks.some(({ isOwnError }) => isOwnError) ? 2 : 0;
}

/** Whether nothing at all could be loaded. */
export function isBlind(stories: readonly StoryResult[]): boolean {
  return stories.some(isUnfinished) && !stories.some(({ status, popups }) => status === "audited" || popups.length > 0);
}
