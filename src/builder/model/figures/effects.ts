import type { Build } from "../build/build";
import type { Catalogue } from "../catalogue/catalogue";
import type { Effect } from "../catalogue/effects";
import type { WornSkill } from "./skills";

export interface ActiveEffect {
  /** The name of the skill or buff. */
  source: string;
  effect: Effect;
  unverified?: boolean | undefined;
}

/** A toggle's state, which is at least 1 while another that needs it is on. */
export function toggleState(build: Build, { effects }: Catalogue, id: string): number {
  return build.toggles[id] || Number(effects.toggles.some((other) => other.needs === id && build.toggles[other.id]));
}

/** The effects of the skills, rampage skills and buffs that are on. Sharpness may still rule some out. */
export function collectEffects(build: Build, catalogue: Catalogue, skills: readonly WornSkill[]): ActiveEffect[] {
  const { effects } = catalogue;
  const active: ActiveEffect[] = [];
  function add(source: string, effect: Effect | undefined, unverified?: boolean): void {
    if (!effect) return;
    const petalace = effect.petalaceAttack && {
      attackAdd: (effect.attackAdd ?? 0) + (build.petalace?.attack.max ?? 0),
    };
    active.push({ source, effect: petalace ? { ...effect, ...petalace } : effect, unverified });
  }
  for (const { skill, level } of skills) {
    const entry = effects.skills[skill.id];
    const state = entry?.toggle ? toggleState(build, catalogue, entry.toggle) : 1;
    if (entry && state > 0)
      add(skill.name, entry.states ? entry.states[state - 1] : entry.levels?.[level - 1], entry.unverified);
  }
  for (const skill of build.rampage) {
    const entry = skill && effects.rampage[skill.id];
    if (skill && entry?.toggle)
      add(skill.name, entry.states?.[toggleState(build, catalogue, entry.toggle) - 1], entry.unverified);
  }
  for (const { id, name, states, overriddenBy, onlyFor } of effects.toggles) {
    const state = build.toggles[id];
    if (!state || (overriddenBy && build.toggles[overriddenBy]) || (onlyFor && onlyFor !== build.weapon.type)) continue;
    add(name, states?.[state - 1]);
  }
  return active;
}

export function sum(active: readonly ActiveEffect[], pick: (effect: Effect) => number | undefined): number {
  return active.reduce((total, { effect }) => total + (pick(effect) ?? 0), 0);
}

export function product(active: readonly ActiveEffect[], pick: (effect: Effect) => number | undefined): number {
  return active.reduce((total, { effect }) => total * (pick(effect) ?? 1), 1);
}

/** The floor of exact decimal arithmetic: in binary, 50 × 1.1 × 1.2 can come out just under 66. */
export function floor(value: number): number {
  return Math.floor(value + 1e-9);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
