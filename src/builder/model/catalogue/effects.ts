// The tables of a catalogue's effects.json, as they are stored.
import type { Affliction, Afflictions, Element, SharpnessColour, WeaponType } from "../vocabulary";
import type { Clips, Mechanics } from "./gear";

/** What one level of a skill, or one state of a buff, does. */
export interface Effect {
  attackAdd?: number;
  attackMul?: number;
  /** Applied after rounding. */
  attackFinalMul?: number;
  /** Stands for an `attackAdd` of the worn petalace's most attack. */
  petalaceAttack?: boolean;
  affinity?: number;
  critDamage?: number;
  elementCritDamage?: number;
  elementAdd?: Afflictions;
  elementMul?: Afflictions;
  defenceAdd?: number;
  defenceMul?: number;
  resistAdd?: Partial<Record<Element, number>>;
  sharpnessAdd?: number;
  sharpnessSave?: number;
  sharpnessSaveOnCrit?: number;
  coloursLost?: number;
  /** The effect counts only on a melee weapon that is no sharper than this. */
  atOrBelow?: SharpnessColour;
  allCharges?: boolean;
  ammoUp?: number;
  deviation?: number;
  recoil?: number;
  reload?: number;
}

export interface SkillEffects {
  toggle?: string;
  levels?: Effect[];
  /** In place of `levels`: indexed by the toggle's state. */
  states?: Effect[];
  unverified?: boolean;
}

export interface RampageEffect extends Mechanics {
  pass?: number;
  onlyIfNoElement?: boolean;
  weaponAttack?: number;
  weaponAffinity?: number;
  weaponDefence?: number;
  give?: Afflictions;
  raise?: Afflictions;
  raiseElements?: number;
  removeStatus?: boolean;
  second?: { element: Affliction; value: number; othersAdd: number };
  kinsectLevelAdd?: number;
  deviation?: number;
  recoil?: number;
  reload?: number;
  setCoating?: Record<string, number>;
  enhanceCoating?: string;
  ammoSet?: Partial<Record<WeaponType, Clips>>;
  ammoAdd?: Partial<Record<WeaponType, Clips>>;
  affinityByPieces?: { sets: number[]; values: number[] };
  toggle?: string;
  states?: Effect[];
  unverified?: boolean;
}

export interface BowgunMod {
  id: string;
  shareId: string;
  name: string;
  type: WeaponType;
  recoil?: number;
  weaponAttackMul?: number;
  unverified?: boolean;
}

/** A buff, or a condition that a skill depends on. Its state runs from 0 (off) to `max`. */
export interface Toggle {
  id: string;
  name: string;
  group: string;
  max: number;
  default: number;
  states?: Effect[];
  stateNames?: string[];
  turnsOff?: string[];
  needs?: string;
  overriddenBy?: string;
  onlyFor?: WeaponType;
}

export interface AmmoTable {
  /** Extra shots at each level of Ammo Up. */
  ammoUp: number[];
  /** The ammo's class at each of the bowgun's ratings. */
  recoil: (number | null)[];
  reload: number[];
}

export interface Effects {
  constants: {
    critDamage: number;
    elementCritDamage: number;
    weakHitDamage: number;
    elementWeakHitDamage: number;
    handicraftRange: number;
    innateHitsMul: Partial<Record<WeaponType, number>>;
  };
  sharpness: { raw: number[]; element: number[] };
  skills: Record<string, SkillEffects>;
  rampage: Record<string, RampageEffect>;
  mods: BowgunMod[];
  toggles: Toggle[];
  ammo: Record<string, AmmoTable>;
  notModelled: { skills: string[]; rampage: string[] };
}
