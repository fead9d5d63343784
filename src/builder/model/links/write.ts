import type { Build } from "../build/build";
import type { Catalogue } from "../catalogue/catalogue";
import { HOLDERS, MAX_SLOTS, PARTS } from "../vocabulary";
import { stampFields } from "./stamp";

type Fields = (string | number | undefined)[];

/** The query of a share link, without the "?". Buffs that differ from the defaults go under `g`. */
export function writeLink(build: Build, catalogue: Catalogue): string {
  const { a, b, c, e, f } = gearFields(build);
  const g = catalogue.effects.toggles.flatMap(({ id, default: usual }) => {
    const state = build.toggles[id] ?? 0;
    return state === usual ? [] : [`${id}.${state}`];
  });
  // These two come before keys that every link has, so no cut can take them unnoticed.
  const h = [f.join(" ").length, g.join(" ").length];
  const i = stampFields(catalogue);
  return encode({ a, b, c, h, i, e, f, ...(g.length > 0 && { g }) });
}

/** The keys that Monster Hunter Rise Builder writes, exactly as it writes them. */
export function writeGear(build: Build): string {
  return encode(gearFields(build));
}

function gearFields(build: Build): Record<"a" | "b" | "c" | "e" | "f", Fields> {
  const { weapon, armour, petalace, rampage, mod, talisman, decorations } = build;
  return {
    a: [weapon.type, weapon.id, ...PARTS.map((part) => armour[part]?.set.shareId ?? "0"), petalace?.id ?? "0"],
    b: rampage.map((skill) => skill?.shareId),
    c: [mod?.shareId],
    e: [
      ...talisman.skills.map((entry) => entry?.skill.shareId),
      ...talisman.skills.map((entry) => entry?.level),
      ...talisman.slots.map((size) => size || undefined),
    ],
    f: HOLDERS.flatMap((holder) => Array.from({ length: MAX_SLOTS }, (_, slot) => decorations[holder][slot]?.shareId)),
  };
}

function encode(keys: Record<string, Fields>): string {
  return new URLSearchParams(Object.entries(keys).map(([key, fields]) => [key, fields.join(" ")])).toString();
}
