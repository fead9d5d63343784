import type { Analysis } from "../analysis/types";
import { groupBy } from "../util";
import { withoutRepeats } from "./baseline-file";
import type { Comparison } from "./compare";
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

/** Everything that the code owes today. */
export function accepted(analysis: Analysis, { covered, uncovered, ledger }: Comparison): Ledger {
  return ledgerOf([...covered, ...uncovered], flagsOf(analysis), ledger);
}

/** Only what the baseline already allowed and the code still owes. */
export function tightened(analysis: Analysis, { covered, held, ledger, lostChecks }: Comparison): Ledger {
  const loosened = new Set(lostChecks.map(({ file }) => file));
  const flags = Object.entries(flagsOf(analysis)).map(([config, now]) => {
    return [config, loosened.has(config) ? (ledger.flags[config] ?? now) : now] as const;
  });
  return keeping(held, ledger, ledgerOf(covered, Object.fromEntries(flags), ledger));
}

/** The baseline with some more of today's debt accepted, and nothing removed. */
export function widened(analysis: Analysis, { covered, ledger }: Comparison, extra: readonly Item[]): Ledger {
  const flags = { ...flagsOf(analysis), ...ledger.flags };
  return keeping(ledger.entries, ledger, ledgerOf([...covered, ...extra], flags, ledger));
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
  const stillNew = groupBy(uncovered, keyOf);
  const items = itemsOf(after, settings);

  const itemsBefore = groupBy([...before.covered.map(renamed), ...uncovered], ({ file }) => file);
  const itemsAfter = groupBy(items, ({ file }) => file);
  const summary = (debt: readonly Item[] = []): string => debt.map(keyOf).sort().join();
  const isTouched = (file: string): boolean => summary(itemsBefore.get(file)) !== summary(itemsAfter.get(file));
  const touched = new Set([...itemsBefore.keys(), ...itemsAfter.keys()].filter(isTouched));

  const accepting = items.filter(
    (item) => touched.has(item.file) && !neverAccepted.has(item.file) && !stillNew.get(keyOf(item))?.pop(),
  );
  const untouched = ledger.entries.filter(({ file }) => !touched.has(file));
  return keeping(untouched, ledger, ledgerOf(accepting, ledger.flags, ledger));
}
