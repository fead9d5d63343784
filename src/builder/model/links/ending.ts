// What happens to the end of a link in a message: it is cut off, or the sentence's punctuation sticks to it.
import type { Catalogue } from "../catalogue/catalogue";
import { HOLDERS, MAX_SLOTS } from "../vocabulary";
import { GEAR_KEYS, lastKeyOf } from "./query";

export const DECORATION_FIELDS: number = HOLDERS.length * MAX_SLOTS;

/** Every builder writes `f` after the other gear. */
export function endsEarly(query: URLSearchParams): boolean {
  return !query.has("f") && GEAR_KEYS.some((key) => query.has(key));
}

/** Leaves only whole fields at the end of the query, and returns a sentence for each part that a cut has cost. */
export function mendEnding(query: URLSearchParams, catalogue: Catalogue): string[] {
  const last = lastKeyOf(query);
  if (last === undefined) return [];
  const value = withoutPunctuation(query.get(last) ?? "", catalogue);
  query.set(last, value);
  if (endsEarly(query)) {
    query.set(last, withoutHalfId(last, value, catalogue));
    return [];
  }

  const lengths = /^(\d+) (\d+)$/.exec(query.get("h") ?? "");
  if (!lengths) {
    // Whatever writes the talisman's empty fields writes the decorations' too.
    const lostDecorations = last === "f" && !value && query.get("e");
    return lostDecorations ? ["Decorations: missing from the link, which may have been cut short."] : [];
  }
  const [decorationsLength, buffsLength] = [Number(lengths[1]), Number(lengths[2])];
  // The start of one id can be the whole of another, so the field that the cut fell in is not read.
  const wholeFields = value.split(" ").slice(0, -1);
  const losses: string[] = [];
  if (last === "f" && value.length < decorationsLength) {
    query.set("f", Array.from({ length: DECORATION_FIELDS }, (_, at) => wholeFields[at] ?? "").join(" "));
    losses.push("Decorations: the link was cut short, so some may be missing.");
  }
  if (last === "g" && value.length < buffsLength) {
    query.set("g", wholeFields.join(" "));
    losses.push("Buffs: the link was cut short, so some are at their defaults.");
  }
  if (buffsLength > 0 && !query.has("g")) losses.push("Buffs: the link was cut short, so all are at their defaults.");
  return losses;
}

/** What a cut leaves of an id may be another's id, or pass for one of another catalogue. */
function withoutHalfId(key: string, value: string, { petalaces, rampageSkills, effects }: Catalogue): string {
  const idsAtEnd: Record<string, string[]> = {
    a: petalaces.map(({ id }) => id),
    b: [...rampageSkills.values()].map(({ shareId }) => shareId),
    c: effects.mods.map(({ shareId }) => shareId),
  };
  const start = value.lastIndexOf(" ") + 1;
  const field = value.slice(start);
  return idsAtEnd[key]?.some((id) => id !== field && id.startsWith(field)) ? value.slice(0, start) : value;
}

function withoutPunctuation(value: string, { decorations }: Catalogue): string {
  const start = value.lastIndexOf(" ") + 1;
  const field = value.slice(start);
  const bare = field.replace(/[\p{P}\p{S}]+$/u, "");
  if (bare === field) return value;
  // A decoration's id may itself end in punctuation.
  const ids = decorations.map(({ shareId }) => shareId).filter((id) => field.startsWith(id));
  return value.slice(0, start) + ids.reduce((longest, id) => (id.length > longest.length ? id : longest), bare);
}
