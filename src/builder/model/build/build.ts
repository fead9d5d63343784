import { findWeapon, type ArmourPiece, type Catalogue, type Weapon } from "../catalogue/catalogue";
import type { BowgunMod } from "../catalogue/effects";
import type { Decoration, Petalace, RampageSkill, RampageSlot, Skill } from "../catalogue/gear";
import { HOLDERS, PARTS, recordOf, type Holder, type Part } from "../vocabulary";

export interface TalismanSkill {
  skill: Skill;
  level: number;
}

export interface Talisman {
  /** Always two. */
  skills: readonly (TalismanSkill | null)[];
  /** Always three sizes, as entered; 0 is no slot. */
  slots: readonly number[];
}

/** A build holds a catalogue's own entries, and is never changed in place: see edit.ts. */
export interface Build {
  weapon: Weapon;
  /** One for each of the weapon's rampage slots. */
  rampage: readonly (RampageSkill | null)[];
  mod: BowgunMod | null;
  armour: Readonly<Record<Part, ArmourPiece | null>>;
  talisman: Talisman;
  petalace: Petalace | null;
  /** One for each slot. */
  decorations: Readonly<Record<Holder, readonly (Decoration | null)[]>>;
  /** Toggle id → state. One that is not listed is off. */
  toggles: Readonly<Record<string, number>>;
}

export const NO_TALISMAN: Talisman = { skills: [null, null], slots: [0, 0, 0] };

/** The weapon that a share link starts from, with the default buffs and nothing else. */
export function emptyBuild(catalogue: Catalogue): Build {
  const weapon = findWeapon(catalogue, "greatsword", "1f") ?? catalogue.weapons[0];
  if (!weapon) throw new Error(`The catalogue "${catalogue.name}" has no weapons.`);
  return {
    weapon,
    rampage: weapon.rampage.map(() => null),
    mod: null,
    armour: recordOf(PARTS, () => null),
    talisman: NO_TALISMAN,
    petalace: null,
    decorations: recordOf(HOLDERS, (holder) => (holder === "weapon" ? weapon.slots.map(() => null) : [])),
    toggles: defaultToggles(catalogue),
  };
}

export function defaultToggles({ effects }: Catalogue): Build["toggles"] {
  return Object.fromEntries(
    effects.toggles.filter((toggle) => toggle.default > 0).map((toggle) => [toggle.id, toggle.default]),
  );
}

/** The sizes of a piece's decoration slots. */
export function slotsOf(build: Build, holder: Holder): readonly number[] {
  if (holder === "weapon") return build.weapon.slots;
  if (holder === "talisman") return placesOf(build.talisman).map((place) => build.talisman.slots[place] ?? 0);
  return build.armour[holder]?.slots ?? [];
}

/** Where each of a talisman's slots was entered. A link, and so a build, has them largest first. */
export function placesOf({ slots }: Talisman): number[] {
  const sizeAt = (place: number): number => slots[place] ?? 0;
  return [...slots.keys()].filter((place) => sizeAt(place) > 0).sort((a, b) => sizeAt(b) - sizeAt(a));
}

export interface ShownSlot {
  /** Its index in `slotsOf` and in the build's decorations. */
  slot: number;
  /** What the user knows it by, from 1. */
  number: number;
  size: number;
}

/** A piece's slots in the order in which they are shown: a talisman's as they were entered. */
export function shownSlotsOf(build: Build, holder: Holder): ShownSlot[] {
  const places = holder === "talisman" ? placesOf(build.talisman) : [];
  return slotsOf(build, holder)
    .map((size, slot) => ({ slot, number: (places[slot] ?? slot) + 1, size }))
    .sort((a, b) => a.number - b.number);
}

export function offers(slot: RampageSlot | undefined, id: string): boolean {
  return slot !== undefined && (slot.own.includes(id) || id in slot.inherited);
}

export function wornArmour(build: Build): ArmourPiece[] {
  return PARTS.map((part) => build.armour[part]).filter((piece) => piece !== null);
}
