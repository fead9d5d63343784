import type { Mode } from "../../checks/check";
import { groupBy } from "../words";
import { counts, findingsOf, isUnfinished, type PopupResult, type StoryResult } from "./report";
import { withoutSecrets } from "./secrets";

/** A fault that a team has accepted for now or, with a `status`, a story that cannot be audited. */
export interface Entry {
  story: string;
  popup?: string | undefined;
  check?: string | undefined;
  /** The fault shows only in this mode. */
  mode?: string | undefined;
  status?: string | undefined;
}

/** What a run shows of a baseline's entries. Those of stories that it left out are in no list. */
export interface Comparison {
  /** Their check has passed. */
  mended: Entry[];
  /** Their check did not run, or their popup was not found. */
  unchecked: Entry[];
  /** Their popup has a new name. */
  renamed: Map<Entry, string>;
}

/** Marks what the baseline holds as known, and says what has become of its entries. */
export function compare(stories: readonly StoryResult[], entries: readonly Entry[]): Comparison {
  const comparison: Comparison = { mended: [], unchecked: [], renamed: new Map() };
  const byStory = new Map(
    groupBy(entries, ({ story }) => withoutSecrets(story)).map((own) => [withoutSecrets(own[0].story), own]),
  );
  for (const story of stories) {
    delete story.isKnown;
    for (const { check } of findingsOf([story])) delete check.isKnown;
    const own = byStory.get(story.id) ?? [];
    for (const entry of own) {
      const fate = entry.status ? fateOfStory(story) : fateOfFault(entry, popupFor(entry, story, own), comparison);
      if (fate) comparison[fate].push(entry);
    }
  }
  return comparison;
}

function fateOfStory(story: StoryResult): "mended" | "unchecked" | undefined {
  if (story.status === "audited") return "mended";
  if (story.status === "skipped" || story.status === "error") return "unchecked";
  story.isKnown = true;
  return undefined;
}

function fateOfFault(
  entry: Entry,
  popup: PopupResult | undefined,
  { renamed }: Comparison,
): "mended" | "unchecked" | undefined {
  if (popup && popup.name !== entry.popup) renamed.set(entry, popup.name);
  const check = popup?.checks.find(({ id }) => id === entry.check);
  if (check?.status === "failed") return void (check.isKnown = true);
  const wasInMode = !entry.mode || popup?.modes?.[entry.mode as Mode] === "checked";
  return check?.status === "passed" && wasInMode ? "mended" : "unchecked";
}

/** A trigger's text may have changed. That leaves no doubt if one name has gone, and one popup is not accounted for. */
function popupFor(entry: Entry, { popups, status }: StoryResult, entries: readonly Entry[]): PopupResult | undefined {
  const same = popups.find(({ name }) => name === entry.popup);
  if (same || status !== "audited") return same;
  const names = new Set(entries.flatMap(({ popup }) => popup ?? []));
  const gone = [...names].filter((each) => !popups.some(({ name }) => name === each));
  const [only, another] = popups.filter(({ name }) => !names.has(name));
  // One that passes may just as well be a sound popup that was there all along.
  const fails = only?.checks.some(({ id, status: result }) => id === entry.check && result === "failed");
  return gone.length === 1 && !another && fails ? only : undefined;
}

/** The entries that would let this run pass. Call it after `compare`. */
export function entriesFor(stories: readonly StoryResult[], withAdvice: boolean): Entry[] {
  const broken = stories.filter((story) => isUnfinished(story) && story.status !== "error" && !story.isKnown);
  const faults = findingsOf(stories).filter(({ check }) => counts(check, withAdvice));
  return [
    ...broken.map(({ id, status }) => ({ story: id, status })),
    ...faults.map(({ story, popup, check }) => ({
      story: story.id,
      popup: popup.name,
      check: check.id,
      ...(check.mode && { mode: check.mode }),
    })),
  ];
}
