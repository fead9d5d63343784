import { groupBy } from "../util";
import type { Entry, Item } from "./types";

const pairs = (joined = ""): string[] => joined.match(/../g) ?? [];

/**
 * The errors that are none of those that the entries counted. An error is the same one if the code under it is, or else
 * if its message and its surroundings are. Undefined where the entries do not tell.
 */
export function findStrangers(items: readonly Item[], entries: readonly Entry[]): Item[] | undefined {
  if (entries.length === 0 || entries.some(({ spots }) => spots === undefined)) return undefined;
  let recorded = entries.flatMap(({ sites, spots }) =>
    pairs(sites).map((site, at) => ({ site, spot: pairs(spots)[at] })),
  );
  let strangers = [...items];
  const signs: ((each: { site?: string | undefined; spot?: string | undefined }) => string)[] = [
    ({ site, spot }) => `${site}${spot}`,
    ({ site }) => `${site}`,
    ({ spot }) => `${spot}`,
  ];
  for (const sign of signs) {
    const open = groupBy(recorded, sign);
    strangers = strangers.filter((item) => !open.get(sign(item))?.pop());
    recorded = [...open.values()].flat();
  }
  return strangers;
}
