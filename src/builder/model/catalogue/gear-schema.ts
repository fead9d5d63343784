import * as z from "zod";
import {
  AFFLICTIONS,
  BOWGUN_LIMITS,
  ELEMENTS,
  isBowgun,
  MAX_SLOTS,
  PARTS,
  SHARPNESS_COLOURS,
  WEAPON_TYPES,
  type Afflictions,
  type WeaponType,
} from "../vocabulary";
import type {
  About,
  ArmourSet,
  Clips,
  Decoration,
  Mechanics,
  Names,
  Petalace,
  RampageSkill,
  Skill,
  TalismanLimits,
  WeaponData,
} from "./gear";

/** An id goes into links, which spaces divide, and indexes plain objects, which inherit names such as "constructor". */
export const token: z.ZodType<string> = z
  .string()
  .regex(/^\S+$/, "must be one word, with no spaces")
  .refine((id) => !(id in Object.prototype), "is a reserved word");
export const afflictions: z.ZodType<Afflictions> = z.partialRecord(z.enum(AFFLICTIONS), z.number());
export const clips: z.ZodType<Clips> = z.record(token, z.int().min(0));
export const coatings: z.ZodType<Record<string, number>> = z.record(token, z.int().min(1).max(2));

const name = z.string().min(1);
const count = z.int().min(0);
const gearToken = token.refine((id) => id !== "0", 'cannot be "0", which stands for none in a link');
const slotSize = z.int().min(1).max(9);
const slots = z.array(slotSize).max(MAX_SLOTS);
const skillLevels = z.record(token, z.int().min(1));
const bar = z.array(count).length(SHARPNESS_COLOURS.length);

export const mechanics: { [Field in keyof Mechanics]-?: z.ZodType<NonNullable<Mechanics[Field]>> } = {
  sharpness: z.object({ base: bar, max: bar }),
  shelling: z.object({ type: name, level: count }),
  songs: z.array(token).length(3),
  phial: z.object({ type: name, value: z.number().nullable() }),
  kinsectLevel: count,
  arcShot: name,
  shots: z.array(z.tuple([name, count])).min(1),
  usableShots: count,
};

const anyWeapon = z.object({
  id: token,
  name,
  tree: name.nullable(),
  rarity: count,
  final: z.boolean(),
  attack: z.number().min(0),
  affinity: z.number(),
  defence: z.number(),
  slots,
  elements: afflictions,
  rampage: z.array(z.object({ own: z.array(token), inherited: z.record(token, token) })),
});

export function weaponSchema(type: WeaponType): z.ZodType<WeaponData> {
  const { sharpness, shelling, songs, phial, kinsectLevel, arcShot, shots, usableShots } = mechanics;
  if (type === "bow") return anyWeapon.extend({ arcShot, shots, usableShots, coatings });
  if (isBowgun(type)) {
    return anyWeapon.extend({
      deviation: count.max(BOWGUN_LIMITS.deviation),
      drift: z.enum(["", "L", "R", "LR"]),
      recoil: count.max(BOWGUN_LIMITS.recoil),
      reload: count.max(BOWGUN_LIMITS.reload),
      ammo: clips,
      lockedAmmo: clips,
    });
  }
  const melee = anyWeapon.extend({ sharpness });
  if (type === "gunlance") return melee.extend({ shelling });
  if (type === "huntinghorn") return melee.extend({ songs });
  if (type === "switchaxe" || type === "chargeblade") return melee.extend({ phial });
  return type === "insectglaive" ? melee.extend({ kinsectLevel }) : melee;
}

export const armourSetSchema: z.ZodType<ArmourSet> = z.object({
  id: z.int(),
  shareId: gearToken,
  name,
  alias: z.string().optional(),
  rank: name,
  rarity: count,
  defence: z.number().min(0),
  resist: z.record(z.enum(ELEMENTS), z.number()),
  pieces: z.partialRecord(z.enum(PARTS), z.object({ name, slots, skills: skillLevels })),
});

export const skillSchema: z.ZodType<Skill> = z.object({
  id: token,
  shareId: token,
  name,
  maxLevel: z.int().min(1).max(20),
  colour: z.string(),
});

export const decorationSchema: z.ZodType<Decoration> = z.object({
  id: z.int(),
  shareId: token,
  name,
  size: slotSize,
  rarity: count,
  colour: z.string(),
  skills: skillLevels,
});

export const rampageSkillSchema: z.ZodType<RampageSkill> = z.object({ id: token, shareId: token, name });

const gain = z.object({ max: z.number(), perBird: z.number() });
export const petalaceSchema: z.ZodType<Petalace> = z.object({
  id: gearToken,
  name,
  rarity: count,
  health: gain,
  stamina: gain,
  attack: gain,
  defence: gain,
});

export const talismanSchema: z.ZodType<TalismanLimits> = z.object({
  // A share link has room for talismans of this shape only.
  skillCount: z.literal(2).optional(),
  slotCount: z.literal(MAX_SLOTS).optional(),
  minSkillLevel: z.literal(1).optional(),
  maxSkillLevel: z.literal("skillMax").optional(),
  sameSkillTwiceAllowed: z.boolean(),
  slotSizes: z.array(count.max(9)).refine((sizes) => sizes.includes(0), "must include 0, for no slot"),
});

const ratingNames = (rating: keyof typeof BOWGUN_LIMITS) => z.array(name).length(BOWGUN_LIMITS[rating] + 1);
export const namesSchema: z.ZodType<Names> = z.object({
  weaponTypes: z.record(z.enum(WEAPON_TYPES), name),
  songs: z.record(token, name),
  ammo: z.record(token, name),
  coatings: z.record(token, name),
  deviation: ratingNames("deviation"),
  recoil: ratingNames("recoil"),
  reload: ratingNames("reload"),
  ammoRecoil: z.array(name),
  ammoReload: z.array(name),
});

export const aboutSchema: z.ZodType<About> = z.object({
  formatVersion: z.int().min(1).optional(),
  name: name.optional(),
  game: name.optional(),
});
