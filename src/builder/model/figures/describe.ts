import type { Effect, RampageEffect } from "../catalogue/effects";
import { ELEMENTS, entriesOf, labelOf, type Afflictions } from "../vocabulary";

/** With its sign, and a true minus. */
export function signed(value: number, decimals = 0): string {
  const text = Math.abs(value).toFixed(decimals);
  return Number(text) === 0 ? text : `${value < 0 ? "−" : "+"}${text}`;
}

/** An effect in words, such as "Attack ×1.05, attack +7". */
export function describeEffect(effect: Effect): string {
  const chance = (value: number | undefined, hits: string) =>
    value && `no wear on ${Math.round(value * 100)}% of ${hits}`;
  return sentence([
    times("attack", effect.attackMul),
    effect.petalaceAttack && !effect.attackAdd ? "the petalace's attack" : plus("attack", effect.attackAdd),
    times("final attack", effect.attackFinalMul),
    plus("affinity", effect.affinity, "%"),
    times("critical hits", effect.critDamage),
    times("critical element", effect.elementCritDamage),
    ...byElement(effect.elementMul, times),
    ...byElement(effect.elementAdd, plus),
    times("defence", effect.defenceMul),
    plus("defence", effect.defenceAdd),
    ...byElement(effect.resistAdd, (name, value) => plus(`resistance to ${name}`, value)),
    plus("sharpness", effect.sharpnessAdd),
    chance(effect.sharpnessSave, "hits"),
    chance(effect.sharpnessSaveOnCrit, "critical hits"),
    effect.coloursLost && `${effect.coloursLost} ${effect.coloursLost === 1 ? "colour" : "colours"} lost`,
    effect.atOrBelow && `at ${effect.atOrBelow} sharpness or below`,
    effect.allCharges && "every charge stage",
    effect.ammoUp && "larger clips",
    ...ratings(effect),
  ]);
}

/** What a rampage skill does to the weapon's numbers. Replaced mechanics show on the weapon itself. */
export function describeRampageEffect(entry: RampageEffect): string {
  return sentence([
    ...byElement(entry.give, (name, value) => `${name} ${value}`),
    ...byElement(entry.raise, plus),
    entry.second && `${entry.second.element} ${entry.second.value} as well`,
    plus("element", entry.raiseElements),
    entry.removeStatus && "no status",
    plus("attack", entry.weaponAttack),
    plus("affinity", entry.weaponAffinity, "%"),
    plus("defence", entry.weaponDefence),
    plus("kinsect level", entry.kinsectLevelAdd),
    ...ratings(entry),
    entry.onlyIfNoElement && "if it has no element",
    entry.toggle && "while its condition is on under Buffs",
  ]);
}

type Phrase = string | false | 0 | undefined;

const plus = (name: string, value: number | undefined, unit = ""): Phrase => value && `${name} ${signed(value)}${unit}`;
const times = (name: string, value: number | undefined): Phrase => value && `${name} ×${value}`;
const ratings = (source: Effect | RampageEffect): Phrase[] =>
  (["deviation", "recoil", "reload"] as const).map((rating) => plus(rating, source[rating]));

function byElement(values: Afflictions | undefined, phrase: (name: string, value: number) => Phrase): Phrase[] {
  const fire = values?.fire;
  const entries = entriesOf(values);
  const allAlike = entries.length === ELEMENTS.length && ELEMENTS.every((element) => values?.[element] === fire);
  return allAlike && fire ? [phrase("every element", fire)] : entries.map(([kind, value]) => phrase(kind, value));
}

function sentence(phrases: Phrase[]): string {
  return labelOf(phrases.filter(Boolean).join(", "));
}
