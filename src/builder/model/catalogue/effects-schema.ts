import * as z from "zod";
import {
  AFFLICTIONS,
  BOWGUN_LIMITS,
  BOWGUN_TYPES,
  ELEMENTS,
  recordOf,
  SHARPNESS_COLOURS,
  WEAPON_TYPES,
} from "../vocabulary";
import type { Effects } from "./effects";
import { afflictions, clips, coatings, mechanics, token } from "./gear-schema";

const number = z.number();
const flag = z.boolean();
const count = z.int().min(0);
const weaponType = z.enum(WEAPON_TYPES);
// A chance of 1 would make a weapon last for ever.
const chance = number.min(0).lt(1);
const ratings = recordOf(["deviation", "recoil", "reload"], () => z.int());

// Strict, because every key is optional: a misspelt one would otherwise give wrong figures in silence.
const effects = z.array(
  z
    .strictObject({
      attackAdd: number,
      attackMul: number,
      attackFinalMul: number,
      petalaceAttack: flag,
      affinity: number,
      critDamage: number,
      elementCritDamage: number,
      elementAdd: afflictions,
      elementMul: afflictions,
      defenceAdd: number,
      defenceMul: number,
      resistAdd: z.partialRecord(z.enum(ELEMENTS), number),
      sharpnessAdd: count,
      sharpnessSave: chance,
      sharpnessSaveOnCrit: chance,
      coloursLost: count,
      atOrBelow: z.enum(SHARPNESS_COLOURS),
      allCharges: flag,
      ammoUp: count,
      ...ratings,
    })
    .partial(),
);

const clipsByType = z.partialRecord(z.enum(BOWGUN_TYPES), clips);
const rampageEffect = z
  .strictObject({
    ...mechanics,
    ...ratings,
    pass: z.int().min(1).max(3),
    onlyIfNoElement: flag,
    weaponAttack: number,
    weaponAffinity: number,
    weaponDefence: number,
    give: afflictions,
    raise: afflictions,
    raiseElements: number,
    removeStatus: flag,
    second: z.object({ element: z.enum(AFFLICTIONS), value: number, othersAdd: number }),
    kinsectLevelAdd: z.int(),
    setCoating: coatings,
    enhanceCoating: token,
    ammoSet: clipsByType,
    ammoAdd: clipsByType,
    affinityByPieces: z.object({ sets: z.array(z.int()), values: z.array(number).length(6) }),
    toggle: token,
    states: effects,
    unverified: flag,
  })
  .partial();

const mod = z.strictObject({
  id: token,
  shareId: token,
  name: z.string().min(1),
  type: z.enum(BOWGUN_TYPES),
  recoil: z.int().optional(),
  weaponAttackMul: number.optional(),
  unverified: flag.optional(),
});

const toggle = z
  .strictObject({
    id: token,
    name: z.string().min(1),
    group: z.string().min(1),
    max: z.int().min(1).max(20),
    default: count,
    states: effects.optional(),
    stateNames: z.array(z.string()).optional(),
    turnsOff: z.array(token).optional(),
    needs: token.optional(),
    overriddenBy: token.optional(),
    onlyFor: weaponType.optional(),
  })
  .refine((entry) => entry.default <= entry.max, { path: ["default"], message: "is above max" });

const perColour = z.array(number).length(SHARPNESS_COLOURS.length);

export const effectsSchema: z.ZodType<Effects> = z.object({
  constants: z.object({
    critDamage: number,
    elementCritDamage: number,
    weakHitDamage: number,
    elementWeakHitDamage: number,
    handicraftRange: count,
    innateHitsMul: z.partialRecord(weaponType, number),
  }),
  sharpness: z.object({ raw: perColour, element: perColour }),
  skills: z.record(
    token,
    z.strictObject({ toggle: token, levels: effects, states: effects, unverified: flag }).partial(),
  ),
  rampage: z.record(token, rampageEffect),
  mods: z.array(mod),
  toggles: z.array(toggle),
  ammo: z.record(
    token,
    z.object({
      ammoUp: z.array(count),
      recoil: z.array(count.nullable()).length(BOWGUN_LIMITS.recoil + 1),
      reload: z.array(count).length(BOWGUN_LIMITS.reload + 1),
    }),
  ),
  notModelled: z.object({ skills: z.array(token), rampage: z.array(token) }),
});
