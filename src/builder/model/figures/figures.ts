import { wornArmour, type Build } from "../build/build";
import type { Catalogue, Weapon } from "../catalogue/catalogue";
import {
  ELEMENTS,
  entriesOf,
  isElement,
  recordOf,
  SHARPNESS_COLOURS,
  type Afflictions,
  type Element,
} from "../vocabulary";
import { rateBowgun, type Bowgun } from "./bowgun";
import { clamp, collectEffects, floor, product, sum, type ActiveEffect } from "./effects";
import { rateSharpness, sharpnessBar, topColour, type Sharpness } from "./sharpness";
import { wornSkills, type WornSkill } from "./skills";
import { customisedWeapon } from "./weapon";

/** Effective raw, and everything on the way to it. */
export interface RawFigures {
  /** After its rampage skills and mod. */
  weapon: Weapon;
  skills: WornSkill[];
  active: ActiveEffect[];
  sharpness: Sharpness | undefined;
  /** In percent; it may pass ±100. */
  affinity: number;
  critDamage: number;
  critFactor: number;
  buffedAttack: number;
  effectiveRaw: number;
}

export interface Figures extends RawFigures {
  elementCritFactor: number;
  effectiveElements: Afflictions;
  /** The charge stages that a bow can reach. */
  usableShots: number | undefined;
  bowgun: Bowgun | undefined;
  defence: number;
  resistances: Record<Element, number>;
}

/** The part of `calculate` that a picker needs for each of its rows. */
export function calculateRaw(build: Build, catalogue: Catalogue): RawFigures {
  const { effects } = catalogue;
  const weapon = customisedWeapon(build, catalogue);
  const skills = wornSkills(build, catalogue);
  const collected = collectEffects(build, catalogue, skills);
  const bar = sharpnessBar(weapon, collected, effects);
  const active = collected.filter(
    ({ effect }) => !effect.atOrBelow || (bar && topColour(bar) <= SHARPNESS_COLOURS.indexOf(effect.atOrBelow)),
  );
  active.push(...setBonuses(build, catalogue));

  const affinity = weapon.affinity + sum(active, (effect) => effect.affinity);
  const critDamage = critMultiplier(active, "critDamage", catalogue);
  const critFactor = averageHit(affinity, critDamage, effects.constants.weakHitDamage);
  const sharpness = bar && rateSharpness(bar, weapon, active, critChance(affinity), effects);
  const buffedAttack =
    (floor(weapon.attack * product(active, (effect) => effect.attackMul) + 0.1) +
      sum(active, (effect) => effect.attackAdd)) *
    product(active, (effect) => effect.attackFinalMul);
  const effectiveRaw = buffedAttack * critFactor * (sharpness?.raw ?? 1);
  return { weapon, skills, active, sharpness, affinity, critDamage, critFactor, buffedAttack, effectiveRaw };
}

export function calculate(build: Build, catalogue: Catalogue): Figures {
  const raw = calculateRaw(build, catalogue);
  const { weapon, active } = raw;
  const elementCritDamage = critMultiplier(active, "elementCritDamage", catalogue);
  const elementCritFactor = averageHit(
    raw.affinity,
    elementCritDamage,
    catalogue.effects.constants.elementWeakHitDamage,
  );
  const effectiveElements: Afflictions = {};
  for (const [kind, value] of entriesOf(weapon.elements)) {
    const buffed =
      floor(value * product(active, (effect) => effect.elementMul?.[kind])) +
      sum(active, (effect) => effect.elementAdd?.[kind]);
    effectiveElements[kind] = isElement(kind) ? buffed * elementCritFactor * (raw.sharpness?.element ?? 1) : buffed;
  }
  const sets = wornArmour(build).map((piece) => piece.set);
  const baseDefence = sets.reduce((total, set) => total + set.defence, weapon.defence);
  return {
    ...raw,
    elementCritFactor,
    effectiveElements,
    usableShots: active.some(({ effect }) => effect.allCharges) ? weapon.shots?.length : weapon.usableShots,
    bowgun: rateBowgun(weapon, active, catalogue.effects),
    defence:
      floor(baseDefence * product(active, (effect) => effect.defenceMul) + 0.1) +
      sum(active, (effect) => effect.defenceAdd),
    resistances: recordOf(ELEMENTS, (element) =>
      sets.reduce(
        (total, set) => total + set.resist[element],
        sum(active, (effect) => effect.resistAdd?.[element]),
      ),
    ),
  };
}

/** Rampage skills whose affinity grows with the worn pieces of certain sets. */
function setBonuses(build: Build, { effects }: Catalogue): ActiveEffect[] {
  return build.rampage.flatMap((skill) => {
    const bonus = skill && effects.rampage[skill.id]?.affinityByPieces;
    if (!bonus) return [];
    const pieces = wornArmour(build).filter((piece) => bonus.sets.includes(piece.set.id)).length;
    return [{ source: skill.name, effect: { affinity: bonus.values[pieces] ?? 0 } }];
  });
}

const critChance = (affinity: number): number => clamp(affinity / 100, -1, 1);

function critMultiplier(
  active: readonly ActiveEffect[],
  key: "critDamage" | "elementCritDamage",
  { effects }: Catalogue,
): number {
  return active.findLast(({ effect }) => effect[key] !== undefined)?.effect[key] ?? effects.constants[key];
}

/** Negative affinity is the chance of a weak hit. */
function averageHit(affinity: number, critical: number, weak: number): number {
  const chance = critChance(affinity);
  return 1 + chance * (chance >= 0 ? critical - 1 : 1 - weak);
}
