import type { Analysis, Level } from "../analysis/types";
import { groupBy, relative } from "../util";
import { debtLevels, flagsOf, itemsOf } from "./items";
import { diskTest, followRenames, type ScopeLister } from "./renames";
import { exemptionTest, type Policy } from "./settings";
import { findStrangers } from "./swaps";
import { keyOf, type Baseline, type Entry, type Item, type Kind, type Ledger } from "./types";

/** Debt beyond the baseline. There are more `suspects` than `count` when it cannot be told which ones are new. */
export interface Excess {
  count: number;
  suspects: [Item, ...Item[]];
}

/** Errors that are out of sight without having been fixed. */
export interface LostCheck {
  file: string;
  rule: "lostChecks" | "droppedFiles";
  message: string;
}

export interface Comparison {
  /** The baseline in today's names. */
  ledger: Ledger;
  renames: number;
  covered: Item[];
  /** The part of `covered` that the baseline does not list, but that typing other code has brought to light. */
  revealed: readonly Item[];
  uncovered: Item[];
  /** `uncovered` for display, without the kinds whose policy is off. */
  excess: Excess[];
  lostChecks: LostCheck[];
  /** With the count that is no longer needed. */
  paid: Entry[];
  /** Neither found nor paid, because their file is no longer checked. */
  held: Entry[];
}

const POLICY_OF: Record<Kind, Policy> = {
  error: "errors",
  "target-error": "errors",
  marker: "markers",
  javascript: "javascript",
  import: "imports",
  "ts-ignore": "tsIgnore",
  "ts-expect-error": "tsExpectError",
  any: "explicitAny",
};

function recordedLevel(entries: readonly Entry[] = []): Level {
  const has = (kind: Kind): boolean => entries.some((entry) => entry.kind === kind);
  return has("javascript") ? "D" : has("marker") || has("error") ? "C" : has("target-error") ? "B" : "A";
}

/** Splits items that share a key into those that the entry has seen before and those that it has not. */
function recognise(items: readonly Item[], sites: string): { known: Item[]; strangers: Item[]; doubtful: Item[] } {
  const recorded = groupBy(sites.match(/../g) ?? [], (site) => site);
  const known: Item[] = [];
  const strangers: Item[] = [];
  const doubtful: Item[] = [];
  for (const [site, same] of groupBy(items, (item) => item.site ?? "")) {
    const seen = recorded.get(site)?.length ?? 0;
    known.push(...same.slice(0, seen));
    strangers.push(...same.slice(seen));
    if (same.length > seen) doubtful.push(...same);
  }
  return { known, strangers, doubtful: doubtful.sort((a, b) => a.offset - b.offset) };
}

function findLostChecks(analysis: Analysis, ledger: Ledger, isExempt: (file: string) => boolean): LostCheck[] {
  const isOnDisk = diskTest(analysis.folder);
  const lost: LostCheck[] = [];
  for (const [file, entries] of groupBy(ledger.entries, (entry) => entry.file)) {
    const facts = analysis.files.get(file);
    if (isExempt(file)) continue;
    if (!facts && isOnDisk(file)) {
      lost.push({ file, rule: "lostChecks", message: "This file has debt, and the tsconfig no longer covers it." });
    } else if (facts?.javascript && facts.checkedBy === null && entries.some(({ checked }) => checked)) {
      lost.push({
        file,
        rule: "lostChecks",
        message: "This JavaScript file is no longer covered by @ts-check or checkJs.",
      });
    }
  }
  for (const [config, flags] of Object.entries(flagsOf(analysis))) {
    const dropped = ledger.flags[config]?.filter((flag) => !flags.includes(flag)) ?? [];
    if (dropped.length > 0)
      lost.push({ file: config, rule: "lostChecks", message: `No longer switched on: ${dropped.join(", ")}.` });
  }
  return lost;
}

export function compare(
  analysis: Analysis,
  baseline: Baseline,
  listScopes: ScopeLister,
  revealed: readonly Item[] = [],
): Comparison {
  const { settings } = baseline;
  const excused = new Set(revealed.map(({ diagnostic }) => diagnostic));
  const items = itemsOf(analysis, settings).filter(({ diagnostic }) => !excused.has(diagnostic));
  const { ledger, renames } = followRenames(analysis, items, baseline, listScopes);
  const lostChecks = findLostChecks(analysis, ledger, exemptionTest(settings.exempt));
  const outOfSight = new Set(lostChecks.map(({ file }) => file));
  const entriesByKey = new Map(ledger.entries.map((entry) => [keyOf(entry), entry]));
  const entriesByFile = groupBy(ledger.entries, ({ file }) => file);
  const entriesByOldName = groupBy(renames > 0 ? baseline.entries : [], ({ file }) => file);
  const itemsByKey = groupBy(items, keyOf);
  const itemsByFile = groupBy(items, ({ file }) => file);
  const levelNow = debtLevels(settings);
  const flagsNow = flagsOf(analysis);
  /** How many of a key's errors are new ones that stand in place of others. */
  const replaced = new Map<string, number>();
  const unused = (entry: Entry): number =>
    Math.max(0, entry.count - (itemsByKey.get(keyOf(entry))?.length ?? 0) + (replaced.get(keyOf(entry)) ?? 0));

  /** The entry for the same error on the other side of the own options, when moving from there is no step back. */
  function formerly(item: Item): Entry | undefined {
    if (item.kind === "target-error") return entriesByKey.get(keyOf({ ...item, kind: "error" }));
    const config = relative(analysis.folder, item.facts.unit.config);
    const isStricter = flagsNow[config]?.some((flag) => ledger.flags[config]?.includes(flag) === false);
    return item.kind === "error" && isStricter ? entriesByKey.get(keyOf({ ...item, kind: "target-error" })) : undefined;
  }

  /** An import turns into a violation when the importer gets better, and paying debt must never fail the check. */
  function comesFromProgress({ kind, file, to = "" }: Item): boolean {
    const target = kind === "import" ? analysis.files.get(to) : undefined;
    if (!target) return false;
    // A re-export that a moved file leaves behind has the level that the file had there.
    const importerWas = recordedLevel(entriesByFile.get(file) ?? entriesByOldName.get(file));
    const targetWas = recordedLevel(entriesByFile.get(to));
    const isFromStricterOptions = targetWas === "B" && hasOnlyOldErrors(to);
    return importerWas >= levelNow(target) || (importerWas >= targetWas && isFromStricterOptions);
  }

  function hasOnlyOldErrors(file: string): boolean {
    const own = (itemsByFile.get(file) ?? []).filter(({ kind }) => kind === "error" || kind === "marker");
    return own.length > 0 && own.every(formerly);
  }

  const result: Comparison = {
    ledger,
    renames,
    covered: [...revealed],
    revealed,
    uncovered: [],
    excess: [],
    lostChecks: [],
    paid: [],
    held: [],
  };
  for (const [key, same] of itemsByKey) {
    const [first] = same;
    const entry = entriesByKey.get(key);
    const former = same.length > (entry?.count ?? 0) ? formerly(first) : undefined;
    const allowed = (entry?.count ?? (comesFromProgress(first) ? 1 : 0)) + (former ? unused(former) : 0);
    const swapped =
      first.spot === undefined
        ? undefined
        : findStrangers(
            same,
            [entry, formerly(first)].filter((each) => each !== undefined),
          );
    const [stranger, ...moreStrangers] = swapped ?? [];
    if (stranger && swapped && swapped.length > same.length - allowed) {
      for (const item of same) (swapped.includes(item) ? result.uncovered : result.covered).push(item);
      replaced.set(key, swapped.length);
      if (settings.policies.errors)
        result.excess.push({ count: swapped.length, suspects: [stranger, ...moreStrangers] });
      continue;
    }
    if (same.length <= allowed) {
      for (const item of same) result.covered.push(item);
      continue;
    }
    const { known, strangers, doubtful } = recognise(same, (entry?.sites ?? "") + (former?.sites ?? ""));
    const ranked = [...known, ...strangers];
    for (const [rank, item] of ranked.entries()) (rank < allowed ? result.covered : result.uncovered).push(item);
    const count = same.length - allowed;
    const [suspect = first, ...others] = doubtful.length >= count ? doubtful : same;
    if (settings.policies[POLICY_OF[first.kind]]) result.excess.push({ count, suspects: [suspect, ...others] });
  }
  if (settings.policies.lostChecks) result.lostChecks = lostChecks;
  for (const entry of ledger.entries) {
    const isHeld = settings.policies.lostChecks && (outOfSight.has(entry.file) || outOfSight.has(entry.to ?? ""));
    if (isHeld) result.held.push(entry);
    else if (unused(entry) > 0) result.paid.push({ ...entry, count: unused(entry) });
  }
  return result;
}
