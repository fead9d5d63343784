import { isAdvice, isFault } from "../results/findings";
import { STEP_IDS } from "../../checks/rules";
import { findingsOf, isUnfinished, type Finding, type StoryResult } from "../report";

export interface Totals {
  /** The popups on which at least one check ran. */
  checked: number;
  /** The popups that were seen, but could not be checked. */
  unchecked: number;
  faulty: number;
  faults: number;
  /** The faults that the baseline holds. */
  known: number;
  advice: number;
  skipped: number;
  unfinished: number;
  untried: number;
}

export function totalsOf(stories: readonly StoryResult[]): Totals {
  const popups = stories.flatMap((story) => story.popups);
  const checks = popups.flatMap((popup) => popup.checks);
  const checked = popups.filter((popup) => popup.checks.some(({ status }) => status !== "not run")).length;
  return {
    checked,
    unchecked: popups.length - checked,
    faulty: popups.filter((popup) => popup.checks.some(isFault)).length,
    faults: checks.filter(isFault).length,
    known: checks.filter((check) => isFault(check) && check.isKnown).length,
    advice: checks.filter(isAdvice).length,
    skipped: stories.filter(({ status }) => status === "skipped").length,
    unfinished: stories.filter(isUnfinished).length,
    untried: stories.reduce((sum, { untried = 0 }) => sum + untried, 0),
  };
}

/** One flaw of a component, with each popup that shows it. */
export type Flaw = [Finding, ...Finding[]];

export interface Component {
  title: string;
  stories: StoryResult[];
  flaws: Flaw[];
}

/** A component's stories mostly share one implementation, so a fault that they share is told once. */
export function componentsOf(stories: readonly StoryResult[]): Component[] {
  const flawKey = ({ popup, check }: Finding): string => [popup.kind, check.id, !!check.isKnown].join();
  // The checks' own order puts the plainest harm first, which the order that they ran in does not.
  const rank = ([{ check }]: Flaw): number => STEP_IDS.indexOf(check.id);
  return groups(stories, ({ title }) => title).map((own) => ({
    title: own[0].title,
    stories: own,
    flaws: groups(findingsOf(own), flawKey).sort((a, b) => rank(a) - rank(b)),
  }));
}

export function verdictOf({ checked, faulty }: Totals): string {
  if (checked === 0) return "No popup was checked";
  const popups = `${checked.toLocaleString("en")} ${checked === 1 ? "popup" : "popups"}`;
  if (faulty === 0) return `No fault in ${popups}`;
  return `${faulty.toLocaleString("en")} of ${popups} ${faulty === 1 ? "has" : "have"} a fault`;
}

function groups<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const byKey = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const group = byKey.get(keyOf(item));
    if (group) group.push(item);
    else byKey.set(keyOf(item), [item]);
  }
  return [...byKey.values()];
}
