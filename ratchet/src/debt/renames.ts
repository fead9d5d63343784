import { readdirSync } from "node:fs";
import path from "node:path";
import type { Analysis, FileFacts } from "../analysis/types";
import { featuresOf, likeness } from "../source/fingerprint";
import type { Scope } from "../source/scopes";
import { absolute, groupBy } from "../util";
import { plainCode } from "./codes";
import { byScope, fileHandovers, scopeHandovers } from "./handovers";
import { lastCommittedText } from "./history";
import { filePrint, lastName, scopeFeatures } from "./items";
import { pairUp } from "./pairing";
import type { Entry, Item, Key, Ledger } from "./types";

export type ScopeLister = (file: FileFacts) => Map<string, Scope>;

const SAME_NAME = 0.25;
/** Each look into git starts a process or three. */
const MOST_HISTORY_LOOKUPS = 50;

/** Minds letter case on every system, so that `Shop.ts` is gone once it is `shop.ts`. */
export function diskTest(folder: string): (file: string) => boolean {
  const listings = new Map<string, Set<string>>();
  function has(target: string): boolean {
    if (`${folder}/`.startsWith(`${target}/`) || target === path.posix.dirname(target)) return true;
    const parent = path.posix.dirname(target);
    if (!has(parent)) return false;
    try {
      if (!listings.has(parent)) listings.set(parent, new Set(readdirSync(parent)));
    } catch {
      return false;
    }
    return listings.get(parent)?.has(path.posix.basename(target)) ?? false;
  }
  return (file) => has(absolute(folder, file));
}

const debtOf = ({ kind, scope, code, to }: Key): string => `${kind} ${scope} ${code} ${to && path.posix.basename(to)}`;
const withoutExtension = (file: string): string => file.replace(/\.[^./]+$/, "");

/** Finds where the baseline's missing files have gone, among the files whose debt it does not know. */
export function findMovedFiles(analysis: Analysis, items: readonly Item[], ledger: Ledger): Map<string, string> {
  const before = groupBy(ledger.entries, ({ file }) => file);
  const now = groupBy(items, ({ file }) => file);
  const isOnDisk = diskTest(analysis.folder);
  const gone = [...before.keys()].filter((file) => !analysis.files.has(file) && !isOnDisk(file));
  const unknown = [...now.keys()].filter((file) => !before.has(file));
  if (gone.length === 0 || unknown.length === 0) return new Map();

  const describe = (file: string, debt: readonly Key[] = []): { place: string; parts: string[]; debt: string } => ({
    place: withoutExtension(file),
    parts: withoutExtension(file).split("/").reverse(),
    debt: [...new Set(debt.map(debtOf))].sort().join(),
  });
  const olds = new Map(gone.map((file) => [file, describe(file, before.get(file))]));
  const news = new Map(
    unknown.map((file) => {
      const features = featuresOf(analysis.files.get(file)?.text ?? "");
      return [file, { ...describe(file, now.get(file)), features }];
    }),
  );
  function score(oldFile: string, newFile: string, print = ledger.prints.get(oldFile)): number {
    const [old, fresh] = [olds.get(oldFile), news.get(newFile)];
    if (!old || !fresh) return 0;
    if (old.place === fresh.place) return 2;
    const sameName = old.parts[0] === fresh.parts[0] ? SAME_NAME + (old.parts[1] === fresh.parts[1] ? 0.02 : 0) : 0;
    return (print ? likeness(print, fresh.features) : 0) + sameName + (old.debt === fresh.debt ? 0.05 : 0);
  }

  // Moving a large folder keeps the files' names. Settling those first spares comparing each file with every other.
  const moved = new Map<string, string>();
  const namesakes = groupBy(unknown, (file) => path.posix.basename(file));
  for (const [name, files] of groupBy(gone, (file) => path.posix.basename(file))) {
    const certain = (old: string, fresh: string): number => (score(old, fresh) >= 1.2 ? score(old, fresh) : 0);
    for (const pair of pairUp(files, namesakes.get(name) ?? [], certain)) moved.set(...pair);
  }
  function remaining(): [string[], string[]] {
    const taken = new Set(moved.values());
    return [gone.filter((file) => !moved.has(file)), unknown.filter((file) => !taken.has(file))];
  }
  for (const pair of pairUp(...remaining(), score)) moved.set(...pair);

  // A file may have been edited for years since its print was taken. Git knows what it was like at the end.
  const [lost, unclaimed] = remaining();
  if (unclaimed.length === 0) return moved;
  const recent = new Map<string, string>();
  for (const file of lost.slice(0, MOST_HISTORY_LOOKUPS)) {
    const text = lastCommittedText(analysis.folder, file);
    if (text !== undefined) recent.set(file, filePrint(text));
  }
  const scoreRecent = (old: string, fresh: string): number => score(old, fresh, recent.get(old));
  for (const pair of pairUp([...recent.keys()], unclaimed, scoreRecent)) moved.set(...pair);
  return moved;
}

/**
 * Finds the new names of one file's scopes. The old name must be gone: a function that is still there and has lost
 * its errors has paid them, and cannot hand them to another.
 */
export function findRenamedScopes(
  items: readonly [Item, ...Item[]],
  entries: readonly Entry[],
  listScopes: ScopeLister,
): Map<string, string> {
  const [before, now] = [byScope(entries), byScope(items)];
  const missing = [...before.keys()].filter((scope) => !now.has(scope));
  const unknown = [...now.keys()].filter((scope) => !before.has(scope));
  if (missing.length === 0 || unknown.length === 0) return new Map();

  const { facts } = items[0];
  const declared = listScopes(facts);
  const features = new Map([...now].map(([scope, [{ range }]]) => [scope, range && scopeFeatures(facts, range)]));
  function score(old: string, fresh: string): number {
    const [was = [], is = [], code] = [before.get(old), now.get(fresh), features.get(fresh)];
    const shared = was.filter((entry) => is.some((item) => plainCode(item.code ?? 0) === plainCode(entry.code ?? 0)));
    if (!code || shared.length === 0) return 0;
    const alike = Math.max(...was.map(({ print }) => (print ? likeness(print, code, { allRenamed: true }) : 0)));
    const sites = (list: string): string => (list.match(/../g) ?? []).sort().join("");
    const sameSites = sites(was.map((entry) => entry.sites).join("")) === sites(is.map(({ site }) => site).join(""));
    return alike + (lastName(old) === lastName(fresh) ? SAME_NAME : 0) + (sameSites ? 0.1 : 0);
  }
  return pairUp(
    missing.filter((scope) => !declared.has(scope)),
    unknown,
    score,
  );
}

/** Code whose name other code has taken, and which has not moved on, is deleted. */
function survivalTest(renamed: ReadonlyMap<string, string>): (name: string) => boolean {
  const taken = new Set(renamed.values());
  return (name) => renamed.has(name) || !taken.has(name);
}

function renamedScopes(items: [Item, ...Item[]], entries: Entry[], listScopes: ScopeLister): Map<string, string> {
  const renamed = findRenamedScopes(items, entries, listScopes);
  const handed = scopeHandovers(items, entries, { renamed, listScopes: () => listScopes(items[0].facts) });
  return new Map([...renamed, ...handed]);
}

export function withMovedFiles(ledger: Ledger, moved: ReadonlyMap<string, string>): Ledger {
  if (moved.size === 0) return ledger;
  const now = (file: string): string => moved.get(file) ?? file;
  const remains = survivalTest(moved);
  const renamed = (byFile: ReadonlyMap<string, string>): Map<string, string> =>
    new Map([...byFile].filter(([file]) => remains(file)).map(([file, value]) => [now(file), value]));
  return {
    ...ledger,
    entries: ledger.entries
      .filter(({ file }) => remains(file))
      .map((entry) => ({ ...entry, file: now(entry.file), to: entry.to && now(entry.to) })),
    prints: renamed(ledger.prints),
    pieces: renamed(ledger.pieces),
  };
}

/** The ledger in the names that the code uses today. */
export function followRenames(
  analysis: Analysis,
  items: readonly Item[],
  original: Ledger,
  listScopes: ScopeLister,
): { ledger: Ledger; renames: number } {
  const moved = findMovedFiles(analysis, items, original);
  const isOnDisk = diskTest(analysis.folder);
  for (const pair of fileHandovers(analysis, items, original, { moved, isOnDisk })) moved.set(...pair);
  const ledger = withMovedFiles(original, moved);
  const itemsByFile = groupBy(items, ({ file }) => file);
  const entries: Entry[] = [];
  let renames = moved.size;
  for (const [file, own] of groupBy(ledger.entries, (entry) => entry.file)) {
    const current = itemsByFile.get(file);
    const scopes = current ? renamedScopes(current, own, listScopes) : new Map<string, string>();
    renames += scopes.size;
    const remains = survivalTest(scopes);
    for (const entry of own.filter(({ scope = "" }) => remains(scope))) {
      const scope = scopes.get(entry.scope ?? "");
      entries.push(scope ? { ...entry, scope } : entry);
    }
  }
  return { ledger: { ...ledger, entries }, renames };
}
