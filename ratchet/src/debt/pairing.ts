const LIKE_ENOUGH = 0.5;
const SAME_CODE = 0.8;

/** Pairs old names with new ones, each at most once, the most alike first. */
export function pairUp(
  olds: string[],
  news: string[],
  score: (old: string, now: string) => number,
): Map<string, string> {
  const candidates: { old: string; now: string; value: number }[] = [];
  for (const old of olds) {
    for (const now of news) {
      const value = score(old, now);
      if (value >= LIKE_ENOUGH) candidates.push({ old, now, value });
    }
  }
  const pairs = new Map<string, string>();
  const taken = new Set<string>();
  for (const { old, now } of candidates.sort((a, b) => b.value - a.value)) {
    if (pairs.has(old) || taken.has(now)) continue;
    pairs.set(old, now);
    taken.add(now);
  }
  return pairs;
}

/** The files, or the scopes of one file, that plain renames do not account for. */
export interface Leftovers {
  /** In the baseline, and no longer in the code. */
  gone: string[];
  /** Have debt, and are not in the baseline. */
  unknown: string[];
  /** In both, with other debt than was recorded. */
  changed: string[];
  /** How like the code that was called `old` is the code that is called `now`. */
  likeness: (old: string, now: string) => number;
  /** Whether the code that is called `old` today imports or calls `now`. */
  forwards: (old: string, now: string) => boolean;
}

/**
 * Renames in which a name stays in use. That looks the same as paying debt in one place and adding it in another, so
 * it takes proof: the old name forwards to the new one, or other renamed code has taken it.
 */
export function findHandovers({ gone, unknown, changed, likeness, forwards }: Leftovers): Map<string, string> {
  const inUse = new Set(changed);
  const replaced = changed.filter((name) => likeness(name, name) < LIKE_ENOUGH);
  const pairs = pairUp([...gone, ...changed], [...unknown, ...replaced], (old, now) => {
    const alike = old === now ? 0 : likeness(old, now);
    return alike >= SAME_CODE ? alike : 0;
  });
  for (;;) {
    const taken = new Set(pairs.values());
    const unproven = [...pairs].find(([old, now]) => inUse.has(old) && !taken.has(old) && !forwards(old, now));
    if (!unproven) return pairs;
    pairs.delete(unproven[0]);
  }
}
