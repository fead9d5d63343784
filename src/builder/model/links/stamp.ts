// The key `i`: which catalogue a link was made with.
import { lastKeyOf } from "./query";

export interface CatalogueStamp {
  fingerprint: string;
  name: string;
}

/** Stands for the catalogue of a link that does not say which it needs. */
export const UNKNOWN_CATALOGUE: CatalogueStamp = { fingerprint: "", name: "Unknown catalogue" };

const NAME_LENGTH = 60;
const shortened = (name: string): string => Array.from(name).slice(0, NAME_LENGTH).join("");

export function stampFields({ fingerprint, name }: CatalogueStamp): string[] {
  return [fingerprint, shortened(name)];
}

export function stampOf(query: string): CatalogueStamp | undefined {
  const keys = new URLSearchParams(query);
  // It is never written last, so there it is what a cut has left of it.
  if (lastKeyOf(keys) === "i") return undefined;
  const [, fingerprint, name] = /^(\w+) (.+)$/s.exec(keys.get("i") ?? "") ?? [];
  return fingerprint && name ? { fingerprint, name: shortened(name) } : undefined;
}

/** Names the catalogue in a link that does not name one. */
export function withStamp(query: string, stamp: CatalogueStamp): string {
  if (!query || !stamp.fingerprint || stampOf(query)) return query;
  const entries = [...new URLSearchParams(query)].filter(([key]) => key !== "i");
  const talisman = entries.findIndex(([key]) => key === "e");
  return new URLSearchParams(
    entries.toSpliced(Math.max(0, talisman), 0, ["i", stampFields(stamp).join(" ")]),
  ).toString();
}
