import { dependenciesOf } from "../analysis/levels";
import type { Analysis } from "../analysis/types";
import { featuresOf, likeness, type Features } from "../source/fingerprint";
import type { Scope } from "../source/scopes";
import { groupBy, sum } from "../util";
import { plainCode } from "./codes";
import { lastName, scopeFeatures } from "./items";
import { findHandovers } from "./pairing";
import type { Entry, Item, Key, Ledger } from "./types";

// Renames in which the old name stays in use: a re-export or a wrapper is left behind, or other code takes the name.

type Debt = Key & { count?: number };
type Names = ReadonlyMap<string, string>;

function summary(debt: readonly Debt[] = []): string {
  const kinds = groupBy(debt, ({ kind, scope, code = 0 }) => `${kind} ${scope} ${plainCode(code)}`);
  const counted = [...kinds].map(([kind, same]) => `${kind} ${sum(same, ({ count = 1 }) => count)}`);
  return counted.sort().join();
}

/** Sorts out the names that `renamed` has not dealt with. Undefined if no debt is in need of an explanation. */
function leftovers(before: Map<string, Debt[]>, now: Map<string, Debt[]>, renamed: Names) {
  const taken = new Set(renamed.values());
  const unknown = [...now.keys()].filter((name) => !before.has(name) && !taken.has(name));
  const differing = [...before.keys()].filter(
    (name) => !renamed.has(name) && summary(before.get(name)) !== summary(now.get(name)),
  );
  const isNeeded = differing.length > 0 && (unknown.length > 0 || differing.some((name) => now.has(name)));
  return isNeeded ? { unknown, differing } : undefined;
}

function remembered(compute: (name: string) => Features): (name: string) => Features {
  const known = new Map<string, Features>();
  return (name) => {
    const features = known.get(name) ?? compute(name);
    known.set(name, features);
    return features;
  };
}

export function fileHandovers(
  analysis: Analysis,
  items: readonly Item[],
  { entries, prints }: Ledger,
  { moved, isOnDisk }: { moved: Names; isOnDisk: (file: string) => boolean },
): Names {
  const byFile = (debt: readonly Debt[]): Map<string, Debt[]> => groupBy(debt, ({ file }) => file);
  const names = leftovers(byFile(entries), byFile(items), moved);
  if (!names) return new Map();
  const { files } = analysis;
  const features = remembered((file) => featuresOf(files.get(file)?.text ?? ""));
  return findHandovers({
    unknown: names.unknown,
    gone: names.differing.filter((file) => !files.has(file) && !isOnDisk(file)),
    changed: names.differing.filter((file) => files.has(file)),
    likeness(old, now) {
      const print = prints.get(old);
      return print ? likeness(print, features(now)) : 0;
    },
    forwards(old, now) {
      const facts = files.get(old);
      return !!facts && dependenciesOf(analysis, facts).some(({ target }) => target.path === now);
    },
  });
}

export function scopeHandovers(
  items: readonly [Item, ...Item[]],
  entries: readonly Entry[],
  { renamed, listScopes }: { renamed: Names; listScopes: () => Map<string, Scope> },
): Names {
  const before = byScope(entries);
  const names = leftovers(before, byScope(items), renamed);
  if (!names || names.unknown.length + names.differing.length < 2) return new Map();
  const { facts } = items[0];
  const declared = listScopes();
  const scopeOf = (id: string): Scope => declared.get(id) ?? { id, start: 0, end: 0 };
  const features = remembered((id) => scopeFeatures(facts, scopeOf(id)));
  return findHandovers({
    unknown: names.unknown,
    gone: names.differing.filter((id) => !declared.has(id)),
    changed: names.differing.filter((id) => declared.has(id)),
    likeness: (old, now) =>
      Math.max(...(before.get(old) ?? []).map(({ print }) => (print ? likeness(print, features(now)) : 0))),
    forwards(old, now) {
      const [name] = featuresOf(lastName(now)).words;
      return name !== undefined && features(old).words.has(name);
    },
  });
}

/** The debt of each named scope. */
export function byScope<T extends Key>(debt: readonly T[]): Map<string, [T, ...T[]]> {
  return groupBy(
    debt.filter(({ scope }) => scope !== undefined && scope !== "."),
    ({ scope }) => scope ?? "",
  );
}
