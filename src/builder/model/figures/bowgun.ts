import type { Weapon } from "../catalogue/catalogue";
import type { Effects } from "../catalogue/effects";
import { BOWGUN_LIMITS } from "../vocabulary";
import { clamp, sum, type ActiveEffect } from "./effects";

export interface LoadedAmmo {
  id: string;
  clip: number;
  /** Null for ammo with a recoil of its own. */
  recoil: number | null;
  reload: number;
}

export interface Bowgun extends Record<keyof typeof BOWGUN_LIMITS, number> {
  /** The usable ammo, in the catalogue's order. */
  ammo: LoadedAmmo[];
}

export function rateBowgun(weapon: Weapon, active: readonly ActiveEffect[], effects: Effects): Bowgun | undefined {
  const clips = weapon.ammo;
  if (!clips) return undefined;
  const rate = (rating: keyof typeof BOWGUN_LIMITS): number =>
    clamp((weapon[rating] ?? 0) + sum(active, (effect) => effect[rating]), 0, BOWGUN_LIMITS[rating]);
  const recoil = rate("recoil");
  const reload = rate("reload");
  const ammoUp = sum(active, (effect) => effect.ammoUp);
  const ammo = Object.entries(effects.ammo).flatMap(([id, table]) => {
    const clip = clips[id];
    if (clip === undefined) return [];
    const extra = table.ammoUp[Math.min(ammoUp, table.ammoUp.length) - 1] ?? 0;
    return [{ id, clip: clip + extra, recoil: table.recoil[recoil] ?? null, reload: table.reload[reload] ?? 0 }];
  });
  return { deviation: rate("deviation"), recoil, reload, ammo };
}
