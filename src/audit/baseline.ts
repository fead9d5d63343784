import { existsSync } from "node:fs";
import * as z from "zod/mini";
import { UsageError } from "./errors";
import { readJson, writeWhole } from "./files";
import { counts, findingsOf, type Finding, type StoryResult } from "./report";
import { conform } from "./schemas";

const VERSION = 1;
const ENTRY = z.looseObject({ story: z.string(), popup: z.string(), check: z.string() });
const BASELINE = z.object({ accepted: z.array(ENTRY) });

/** A finding that a team has accepted for now. Other keys, such as a note, are kept. */
export type Accepted = z.infer<typeof ENTRY>;

const keyOf = ({ story, popup, check }: Accepted): string => JSON.stringify([story, popup, check]);
const entryFor = ({ story, popup, check }: Finding): Accepted => ({
  story: story.id,
  popup: popup.name,
  check: check.id,
});

export function readBaseline(file: string, mayBeMissing: boolean): Accepted[] {
  if (existsSync(file))
    return conform(readJson(file, "The baseline"), BASELINE, VERSION, `The baseline ${file}`).accepted;
  if (mayBeMissing) return [];
  throw new UsageError(`There is no baseline ${file}. Add --update-baseline to write one.`);
}

/** Marks the findings that the baseline holds. */
export function markKnown(stories: readonly StoryResult[], accepted: readonly Accepted[]): void {
  const keys = new Set(accepted.map(keyOf));
  for (const finding of findingsOf(stories)) {
    if (keys.has(keyOf(entryFor(finding)))) finding.check.isKnown = true;
    else delete finding.check.isKnown;
  }
}

/** The entries that no longer fail. Nothing is known of a story that this run did not audit to the end. */
export function mended(stories: readonly StoryResult[], accepted: readonly Accepted[]): Accepted[] {
  const audited = new Set(stories.flatMap(({ id, status }) => (status === "audited" ? [id] : [])));
  const failing = new Set(findingsOf(stories).map((finding) => keyOf(entryFor(finding))));
  return accepted.filter((entry) => audited.has(entry.story) && !failing.has(keyOf(entry)));
}

/** Accepts what fails now, drops what is mended, and returns the new entries. */
export function updateBaseline(
  file: string,
  stories: readonly StoryResult[],
  old: readonly Accepted[],
  withAdvice: boolean,
): Accepted[] {
  markKnown(stories, old);
  const gone = new Set(mended(stories, old));
  const added = findingsOf(stories).filter(({ check }) => counts(check, withAdvice));
  const accepted = [...old.filter((entry) => !gone.has(entry)), ...added.map(entryFor)];
  accepted.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  // An entry to a line, so that a diff reads well and a merge seldom conflicts.
  const lines = accepted.map((entry) => `\n    ${JSON.stringify(entry)}`).join(",");
  writeWhole(file, `{\n  "version": ${VERSION},\n  "accepted": [${lines}\n  ]\n}\n`);
  return accepted;
}
