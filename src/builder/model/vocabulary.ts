// The words of the game that the arithmetic and the link format depend on. Display names come from the catalogue.

export const WEAPON_TYPES = [
  "greatsword",
  "longsword",
  "swordandshield",
  "dualblades",
  "lance",
  "gunlance",
  "hammer",
  "huntinghorn",
  "switchaxe",
  "chargeblade",
  "insectglaive",
  "lightbowgun",
  "heavybowgun",
  "bow",
] as const;
export type WeaponType = (typeof WEAPON_TYPES)[number];

export const BOWGUN_TYPES = ["lightbowgun", "heavybowgun"] as const;

export const PARTS = ["head", "chest", "arms", "waist", "legs"] as const;
export type Part = (typeof PARTS)[number];

/** Everything that has decoration slots, in the order of a share link. */
export const HOLDERS = ["weapon", "head", "chest", "arms", "waist", "legs", "talisman"] as const;
export type Holder = (typeof HOLDERS)[number];

export const ELEMENTS = ["fire", "water", "thunder", "ice", "dragon"] as const;
export type Element = (typeof ELEMENTS)[number];

export const AFFLICTIONS = [
  "fire",
  "water",
  "thunder",
  "ice",
  "dragon",
  "poison",
  "paralysis",
  "sleep",
  "blast",
] as const;
/** An element or a status. */
export type Affliction = (typeof AFFLICTIONS)[number];
export type Afflictions = Partial<Record<Affliction, number>>;

export const SHARPNESS_COLOURS = ["red", "orange", "yellow", "green", "blue", "white", "purple"] as const;
export type SharpnessColour = (typeof SHARPNESS_COLOURS)[number];

/** The most slots that one piece can have: a share link has room for no more. */
export const MAX_SLOTS = 3;

/** The highest value of each of a bowgun's ratings. The lowest is 0. */
export const BOWGUN_LIMITS = { deviation: 2, recoil: 5, reload: 8 } as const;

export function isElement(affliction: Affliction): affliction is Element {
  return (ELEMENTS as readonly string[]).includes(affliction);
}

export function isBowgun(type: WeaponType): boolean {
  return type === "lightbowgun" || type === "heavybowgun";
}

/** `Object.entries` for a record whose keys are known. */
export function entriesOf<Key extends string, Value>(record: Partial<Record<Key, Value>> | undefined): [Key, Value][] {
  return Object.entries(record ?? {}) as [Key, Value][];
}

export function recordOf<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key, index: number) => Value,
): Record<Key, Value> {
  const record = {} as Record<Key, Value>;
  keys.forEach((key, index) => (record[key] = valueOf(key, index)));
  return record;
}

/** "close_range" as "Close range", for the ids that a catalogue gives no name. */
export function labelOf(id: string): string {
  return id.charAt(0).toUpperCase() + id.slice(1).replaceAll("_", " ");
}
