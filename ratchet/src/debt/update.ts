import type { Analysis } from "../analysis/types";
import { groupBy } from "../util";
import { withoutRepeats } from "./baseline-file";
import type { Comparison } from "./compare";
import { inputsOf } from "./dropped";
import { flagsOf, itemsOf, ledgerOf } from "./items";
import { withMovedFiles } from "./renames";
import type { Settings } from "./settings";
import { keyOf, type Entry, type Item, type Ledger } from "./types";

/** Adds entries that have no items in today's code, with their files' prints. */
function keeping(kept: readonly Entry[], previous: Ledger, ledger: Ledger): Ledger {
  const files = new Set(kept.map(({ file }) => file));
  const prints = new Map([...ledger.prints, ...[...previous.prints].filter(([file]) => files.has(file))]);
  return { ...ledger, entries: withoutRepeats([...kept, ...ledger.entries]), prints };
}

/** While the configs leave out a finished file, the patterns that covered it stay on record. */
function inputsToKeep(analysis: Analysis, { lostChecks, ledger }: Comparison): Ledger["inputs"] {
  return lostChecks.some(({ rule }) => rule === "droppedFiles") ? ledger.inputs : inputsOf(analysis);
}

/** Everything that the code owes today. */
export function accepted(analysis: Analysis, { covered, uncovered, ledger }: Comparison): Ledger {
  return ledgerOf([...covered, ...uncovered], { flags: flagsOf(analysis), inputs: inputsOf(analysis) }, ledger);
}

/** Only what the baseline already allowed and the code still owes. */
export function tightened(analysis: Analysis, comparison: Comparison): Ledger {
  const { covered, held, ledger, lostChecks } = comparison;
  const loosened = new Set(lostChecks.map(({ file }) => file));
  const flags = Object.entries(flagsOf(analysis)).map(([config, now]) => {
    return [config, loosened.has(config) ? (ledger.flags[config] ?? now) : now] as const;
  });
  return keeping(
    held,
    ledger,
    ledgerOf(covered, { flags: Object.fromEntries(flags), inputs: inputsToKeep(analysis, comparison) }, ledger),
  );
}

/** The baseline with some more of today's debt accepted, and nothing removed. */
export function widened(analysis: Analysis, comparison: Comparison, extra: readonly Item[]): Ledger {
  const { covered, ledger } = comparison;
  const flags = { ...flagsOf(analysis), ...ledger.flags };
  return keeping(
    ledger.entries,
    ledger,
    ledgerOf([...covered, ...extra], { flags, inputs: inputsToKeep(analysis, comparison) }, ledger),
  );
}

/** The items that are left when each unwanted one has taken out its like: one at the same site, or else of the same key. */
function without(unwanted: readonly Item[], items: readonly Item[]): Item[] {
  const bySite = groupBy(unwanted, (item) => `${keyOf(item)} ${item.site}`);
  const unmatched = items.filter((item) => !bySite.get(`${keyOf(item)} ${item.site}`)?.pop());
  const byKey = groupBy([...bySite.values()].flat(), keyOf);
  return unmatched.filter((item) => !byKey.get(keyOf(item))?.pop());
}

/**
 * The baseline after an edit of this tool's own. Debt that the edit brings to light is accepted, and debt that it
 * pays is removed. Debt that was new before the edit is still new, and other files' entries stay as they are.
 */
export function carried(
  before: Comparison,
  after: Analysis,
  settings: Settings,
  moved: ReadonlyMap<string, string>,
): Ledger {
  const renamed = (item: Item): Item => {
    return { ...item, file: moved.get(item.file) ?? item.file, to: item.to && (moved.get(item.to) ?? item.to) };
  };
  const ledger = withMovedFiles(before.ledger, moved);
  const uncovered = before.uncovered.map(renamed);
  const neverAccepted = new Set(uncovered.filter(({ kind }) => kind === "javascript").map(({ file }) => file));
  const items = itemsOf(after, settings);

  const itemsBefore = groupBy([...before.covered.map(renamed), ...uncovered], ({ file }) => file);
  const itemsAfter = groupBy(items, ({ file }) => file);
  const summary = (debt: readonly Item[] = []): string =>
    debt
      .map((item) => `${keyOf(item)} ${item.site}`)
      .sort()
      .join();
  const isTouched = (file: string): boolean => summary(itemsBefore.get(file)) !== summary(itemsAfter.get(file));
  const touched = new Set([...itemsBefore.keys(), ...itemsAfter.keys()].filter(isTouched));
  for (const { file } of before.revealed.map(renamed)) touched.add(file);

  const accepting = without(uncovered, items).filter(({ file }) => touched.has(file) && !neverAccepted.has(file));
  const isEdited = (file: string): boolean => itemsBefore.get(file)?.[0].facts.text !== after.files.get(file)?.text;
  const pieces = new Map([...ledger.pieces].filter(([file]) => !after.files.has(file) || !isEdited(file)));
  const untouched = ledger.entries.filter(({ file }) => !touched.has(file));
  return keeping(
    untouched,
    ledger,
    ledgerOf(accepting, { flags: ledger.flags, inputs: inputsToKeep(after, before) }, { ...ledger, pieces }),
  );
}
