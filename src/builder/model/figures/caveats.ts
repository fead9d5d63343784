import type { Build } from "../build/build";
import type { Catalogue } from "../catalogue/catalogue";
import type { Effect } from "../catalogue/effects";
import type { Figures } from "./figures";
import { addedAmmo } from "./weapon";

/** The figures that can rest on something that nobody has confirmed in the game. */
export type Doubtful = "raw" | "elements" | "defence" | "ammo" | "coatings" | "kinsect";

export interface Caveats {
  /** For each figure, the reasons to doubt it in this build. */
  unverified: Record<Doubtful, string[]>;
  /** Worn skills and chosen rampage skills that can change damage in the game but have no numbers here. */
  notModelled: { id: string; name: string }[];
}

const RAW_KEYS: (keyof Effect)[] = ["attackAdd", "attackMul", "attackFinalMul", "affinity", "critDamage"];
const UNCONFIRMED_RELOADS = ["cluster_3", "wyvern"];
const HIGHEST_KNOWN_KINSECT = 8;

export function caveatsOf(build: Build, figures: Figures, { effects, names }: Catalogue): Caveats {
  const unverified: Caveats["unverified"] = {
    raw: [],
    elements: [],
    ammo: [],
    coatings: [],
    kinsect: [],
    defence: [
      "The order of the steps is assumed to mirror attack. Armour upgrades, Dragonheart's resistances and the way Heroics 5 cancels bonuses are left out.",
    ],
  };
  if (build.mod?.unverified)
    unverified.raw.push(`The multiplier of ${build.mod.name}, and the rounding after it, are unconfirmed.`);
  for (const { source, effect, unverified: doubted } of figures.active) {
    if (doubted && RAW_KEYS.some((key) => key in effect))
      unverified.raw.push(`The numbers of ${source} are unconfirmed.`);
  }
  const hasElement = Object.keys(figures.effectiveElements).length > 0;
  if (hasElement) unverified.elements.push("All element and status arithmetic is unconfirmed.");

  const chosen = build.rampage.filter((skill) => skill !== null);
  for (const skill of new Set(chosen)) {
    const entry = effects.rampage[skill.id];
    if (!entry) continue;
    if (entry.unverified && figures.bowgun && addedAmmo(build.weapon, entry)) {
      unverified.ammo.push(`The clip sizes that ${skill.name} adds are unconfirmed.`);
    }
    if ((entry.setCoating || entry.enhanceCoating) && chosen.indexOf(skill) !== chosen.lastIndexOf(skill)) {
      unverified.coatings.push(`That ${skill.name} counts twice is unconfirmed.`);
    }
    if (hasElement && entry.states?.some((state) => state.attackFinalMul)) {
      unverified.elements.push(`${skill.name} is counted for raw only; it may reach elements too.`);
    }
    if (entry.removeStatus) unverified.elements.push(`That ${skill.name} removes a status is doubtful.`);
  }
  if (figures.bowgun && figures.bowgun.reload <= 1) {
    for (const { id } of figures.bowgun.ammo) {
      if (UNCONFIRMED_RELOADS.includes(id))
        unverified.ammo.push(`The reload of ${names.ammo[id] ?? id} on so slow a bowgun is unconfirmed.`);
    }
  }
  if ((figures.weapon.kinsectLevel ?? 0) > HIGHEST_KNOWN_KINSECT) {
    unverified.kinsect.push(`A kinsect level above ${HIGHEST_KNOWN_KINSECT} is unconfirmed.`);
  }
  return {
    unverified,
    notModelled: [
      ...figures.skills.map(({ skill }) => skill).filter(({ id }) => effects.notModelled.skills.includes(id)),
      ...new Set(chosen.filter(({ id }) => !effects.rampage[id] || effects.notModelled.rampage.includes(id))),
    ],
  };
}
