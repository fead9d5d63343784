import type { Build } from "../build/build";
import type { Catalogue } from "../catalogue/catalogue";
import { HOLDERS, MAX_SLOTS, PARTS } from "../vocabulary";

/** The query of a share link, without the "?". Buffs that differ from the defaults go under `g`. */
export function writeLink(build: Build, catalogue: Catalogue): string {
  const buffs = catalogue.effects.toggles.flatMap(({ id, default: usual }) => {
    const state = build.toggles[id] ?? 0;
    return state === usual ? [] : [`${id}.${state}`];
  });
  return writeGear(build) + (buffs.length > 0 ? `&${encode({ g: buffs })}` : "");
}

/** The keys that Monster Hunter Rise Builder writes, exactly as it writes them. */
export function writeGear({ weapon, armour, petalace, rampage, mod, talisman, decorations }: Build): string {
  return encode({
    a: [weapon.type, weapon.id, ...PARTS.map((part) => armour[part]?.set.shareId ?? "0"), petalace?.id ?? "0"],
    b: rampage.map((skill) => skill?.shareId),
    c: [mod?.shareId],
    e: [
      ...talisman.skills.map((entry) => entry?.skill.shareId),
      ...talisman.skills.map((entry) => entry?.level),
      ...talisman.slots.map((size) => size || undefined),
    ],
    f: HOLDERS.flatMap((holder) => Array.from({ length: MAX_SLOTS }, (_, slot) => decorations[holder][slot]?.shareId)),
  });
}

function encode(keys: Record<string, (string | number | undefined)[]>): string {
  return new URLSearchParams(Object.entries(keys).map(([key, fields]) => [key, fields.join(" ")])).toString();
}
