import type { Build } from "../build/build";
import type { Catalogue, Weapon } from "../catalogue/catalogue";
import type { RampageEffect } from "../catalogue/effects";
import type { Clips } from "../catalogue/gear";
import { entriesOf, isElement, type Afflictions } from "../vocabulary";
import { floor } from "./effects";

const REPLACED = [
  "sharpness",
  "shelling",
  "songs",
  "phial",
  "kinsectLevel",
  "arcShot",
  "shots",
  "usableShots",
] as const;

/** The weapon after its rampage skills and mod. A bowgun's ratings are not yet held to their limits. */
export function customisedWeapon(build: Build, { effects }: Catalogue): Weapon {
  const weapon = { ...build.weapon };
  const entries = build.rampage.flatMap((skill) => (skill && effects.rampage[skill.id]) ?? []);
  let attackAdd = 0;
  // The sort is stable, so slot order holds within a pass.
  for (const entry of entries.sort((a, b) => (a.pass ?? 1) - (b.pass ?? 1))) {
    if (entry.onlyIfNoElement && Object.keys(weapon.elements).length > 0) continue;
    attackAdd += entry.weaponAttack ?? 0;
    weapon.affinity += entry.weaponAffinity ?? 0;
    weapon.defence += entry.weaponDefence ?? 0;
    weapon.elements = changedElements(weapon.elements, entry);
    changeMechanics(weapon, entry);
  }
  if (weapon.recoil !== undefined) weapon.recoil += build.mod?.recoil ?? 0;
  weapon.attack = floor(weapon.attack * (build.mod?.weaponAttackMul ?? 1) + attackAdd + 0.1);
  return weapon;
}

function changedElements(before: Afflictions, entry: RampageEffect): Afflictions {
  const { give, raise, raiseElements = 0, removeStatus, second } = entry;
  const adding = second && before[second.element] === undefined ? second : undefined;
  const after: Afflictions = {};
  for (const [kind, value] of entriesOf({ ...before, ...give })) {
    if (removeStatus && !isElement(kind)) continue;
    after[kind] = value + (raise?.[kind] ?? 0) + (isElement(kind) ? raiseElements : 0) + (adding?.othersAdd ?? 0);
  }
  if (adding) after[adding.element] = adding.value;
  return after;
}

/** Changes only the fields that this type of weapon has. */
function changeMechanics(weapon: Weapon, entry: RampageEffect): void {
  for (const field of REPLACED) {
    if (entry[field] !== undefined && weapon[field] !== undefined) Object.assign(weapon, { [field]: entry[field] });
  }
  if (weapon.kinsectLevel !== undefined) weapon.kinsectLevel += entry.kinsectLevelAdd ?? 0;
  for (const rating of ["deviation", "recoil", "reload"] as const) {
    if (weapon[rating] !== undefined) weapon[rating] += entry[rating] ?? 0;
  }
  if (weapon.coatings) {
    weapon.coatings = { ...weapon.coatings, ...entry.setCoating };
    if (entry.enhanceCoating && weapon.coatings[entry.enhanceCoating] === 1) weapon.coatings[entry.enhanceCoating] = 2;
  }
  if (weapon.ammo) {
    const added = addedAmmo(weapon, entry);
    const ammo = { ...weapon.ammo, ...(added ? undefined : entry.ammoSet?.[weapon.type]) };
    for (const [id, extra] of entriesOf(added)) ammo[id] = (ammo[id] ?? weapon.lockedAmmo?.[id] ?? 0) + extra;
    weapon.ammo = ammo;
  }
}

/** The clip increases that apply. Given both kinds, the Rampage Tree has its clips set and all others increased. */
export function addedAmmo(weapon: Weapon, entry: RampageEffect): Clips | undefined {
  if (!entry.ammoAdd || (entry.ammoSet && weapon.tree === "Rampage Tree")) return undefined;
  return entry.ammoAdd[weapon.type] ?? {};
}
