// The entries of a catalogue's gear files, as they are stored.
import type { Afflictions, Element, Part, WeaponType } from "../vocabulary";

export type SkillLevels = Record<string, number>;
/** Ammo id → clip size. */
export type Clips = Record<string, number>;

export interface RampageSlot {
  own: string[];
  /** Rampage skill → the earlier weapon on which it has to be applied. */
  inherited: Record<string, string>;
}

/** The fields that only some types of weapon have, and that a rampage skill can replace. */
export interface Mechanics {
  /** Hits per colour, red first, without and with full Handicraft. */
  sharpness?: { base: number[]; max: number[] };
  shelling?: { type: string; level: number };
  songs?: string[];
  phial?: { type: string; value: number | null };
  kinsectLevel?: number;
  arcShot?: string;
  shots?: [type: string, level: number][];
  usableShots?: number;
}

export interface WeaponData extends Mechanics {
  id: string;
  name: string;
  tree: string | null;
  rarity: number;
  final: boolean;
  attack: number;
  affinity: number;
  defence: number;
  slots: number[];
  elements: Afflictions;
  rampage: RampageSlot[];
  /** 1 is usable, 2 enhanced. */
  coatings?: Record<string, number>;
  deviation?: number;
  drift?: string;
  recoil?: number;
  reload?: number;
  ammo?: Clips;
  lockedAmmo?: Clips;
}

export interface PieceData {
  name: string;
  slots: number[];
  skills: SkillLevels;
}

export interface ArmourSet {
  id: number;
  shareId: string;
  name: string;
  /** Another name that players search for. */
  alias?: string;
  rank: string;
  rarity: number;
  /** Of each piece, as is `resist`. */
  defence: number;
  resist: Record<Element, number>;
  pieces: Partial<Record<Part, PieceData>>;
}

export interface Skill {
  id: string;
  shareId: string;
  name: string;
  maxLevel: number;
  colour: string;
}

export interface Decoration {
  id: number;
  shareId: string;
  name: string;
  size: number;
  rarity: number;
  colour: string;
  skills: SkillLevels;
}

export interface RampageSkill {
  id: string;
  shareId: string;
  name: string;
}

export interface Petalace extends Record<
  "health" | "stamina" | "attack" | "defence",
  { max: number; perBird: number }
> {
  id: string;
  name: string;
  rarity: number;
}

export interface TalismanLimits {
  sameSkillTwiceAllowed: boolean;
  slotSizes: number[];
}

/** Display names. The lists are indexed by the stored number. */
export interface Names extends Record<"deviation" | "recoil" | "reload" | "ammoRecoil" | "ammoReload", string[]> {
  weaponTypes: Record<WeaponType, string>;
  songs: Record<string, string>;
  ammo: Record<string, string>;
  coatings: Record<string, string>;
}

export interface About {
  /** The version of the catalogue format; 1 if absent. */
  formatVersion?: number;
  name?: string;
  game?: string;
}
