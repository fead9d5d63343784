import type { Catalogue } from "../catalogue/catalogue";
import { WEAPON_TYPES } from "../vocabulary";
import { queryOf } from "./query";
import { examineLink, type LinkReading } from "./read";
import { stampOf, UNKNOWN_CATALOGUE, type CatalogueStamp } from "./stamp";
import { writeLink } from "./write";

/** A link, as one catalogue reads it. */
export interface OpenedLink extends LinkReading {
  /** What to save or share: the link as it came, if `build` may be less than it holds. */
  query: string;
  /** The catalogue that it was made with, if that is another. */
  needs: CatalogueStamp | undefined;
  /** Its end is missing, which no catalogue can bring back. */
  isCut: boolean;
  /** Its weapon's name, or its type where only another catalogue knows the name. */
  weapon: string;
}

export function openLink(link: string, catalogue: Catalogue): OpenedLink {
  const given = queryOf(link);
  const { build, dropped, hasUnknownIds, isCut } = examineLink(given, catalogue);
  const madeWith = stampOf(given) ?? (hasUnknownIds ? UNKNOWN_CATALOGUE : catalogue);
  const needs = madeWith.fingerprint === catalogue.fingerprint ? undefined : madeWith;
  return {
    build,
    dropped,
    needs,
    isCut,
    query: needs || dropped.length > 0 ? given : writeLink(build, catalogue),
    weapon: needs ? weaponTypeOf(given, catalogue) : build.weapon.name,
  };
}

function weaponTypeOf(query: string, { names }: Catalogue): string {
  const [first] = new URLSearchParams(query).get("a")?.split(" ") ?? [];
  const type = WEAPON_TYPES.find((known) => known === first);
  return type ? names.weaponTypes[type] : "Unknown weapon";
}
