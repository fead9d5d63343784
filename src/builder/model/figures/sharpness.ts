import type { Weapon } from "../catalogue/catalogue";
import type { Effects } from "../catalogue/effects";
import { SHARPNESS_COLOURS, type SharpnessColour } from "../vocabulary";
import { floor, sum, type ActiveEffect } from "./effects";

export interface Sharpness {
  /** Hits left in each colour, red first. */
  bar: number[];
  colour: SharpnessColour;
  /** The colour's multipliers. */
  raw: number;
  element: number;
  /** How many hits one point of the bar lasts. */
  hitsMul: number;
  /** How many hits each colour is expected to last. */
  expectedHits: number[];
}

const total = (bar: readonly number[]): number => bar.reduce((hits, more) => hits + more, 0);

export function topColour(bar: readonly number[]): number {
  return Math.max(
    0,
    bar.findLastIndex((hits) => hits > 0),
  );
}

/** The bar after Handicraft and wear, or nothing for a ranged weapon. */
export function sharpnessBar(
  { sharpness }: Weapon,
  active: readonly ActiveEffect[],
  { constants }: Effects,
): number[] | undefined {
  if (!sharpness) return undefined;
  const bar = [...sharpness.max];
  let excess =
    total(sharpness.base) === total(bar) ? 0 : constants.handicraftRange - sum(active, (effect) => effect.sharpnessAdd);
  for (let colour = bar.length - 1; colour >= 0 && excess > 0; colour--) {
    const hits = bar[colour] ?? 0;
    bar[colour] = Math.max(0, hits - excess);
    excess -= hits;
  }
  for (let lost = sum(active, (effect) => effect.coloursLost); lost > 0 && topColour(bar) > 0; lost--)
    bar[topColour(bar)] = 0;
  return bar;
}

export function rateSharpness(
  bar: number[],
  weapon: Weapon,
  active: readonly ActiveEffect[],
  critChance: number,
  effects: Effects,
): Sharpness {
  const top = topColour(bar);
  const hitsMul =
    (effects.constants.innateHitsMul[weapon.type] ?? 1) /
    (1 - sum(active, (effect) => effect.sharpnessSave)) /
    (1 - sum(active, (effect) => effect.sharpnessSaveOnCrit) * Math.max(critChance, 0));
  return {
    bar,
    colour: SHARPNESS_COLOURS[top] ?? "red",
    raw: effects.sharpness.raw[top] ?? 1,
    element: effects.sharpness.element[top] ?? 1,
    hitsMul,
    expectedHits: bar.map((hits) => floor(hits * hitsMul)),
  };
}
