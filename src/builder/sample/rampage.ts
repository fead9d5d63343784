import { ELEMENTS, labelOf, recordOf, BOWGUN_TYPES, type Clips, type RampageEffect, type RampageSkill } from "../model";
import { NUMERALS } from "./random";

type Row = [id: string, name: string, effect: RampageEffect | null];

const tiers = (id: string, name: string, effect: (tier: number) => RampageEffect): Row[] =>
  [1, 2, 3].map((tier) => [`${id}_${tier}`, `${name} ${NUMERALS[tier - 1]}`, effect(tier)]);
const bothBowguns = (clips: Clips) => recordOf(BOWGUN_TYPES, () => clips);

const ROWS: Row[] = [
  ...tiers("might", "Tempered Might", (tier) => ({ weaponAttack: 1 + 3 * tier })),
  ...tiers("focus", "Hunter's Focus", (tier) => ({ weaponAffinity: 2 + 3 * tier })),
  ...tiers("bulwark", "Bulwark", (tier) => ({ weaponDefence: 12 * tier })),
  ...ELEMENTS.flatMap((element): Row[] => [
    [`${element}_kindle`, `Kindle ${labelOf(element)}`, { raise: { [element]: 7 } }],
    [`${element}_infuse`, `Infuse ${labelOf(element)}`, { give: { [element]: 22 }, weaponAttack: -6 }],
  ]),
  ["twin_flame", "Twin Flame", { pass: 2, second: { element: "fire", value: 14, othersAdd: 3 } }],
  ["bare_steel", "Bare Steel", { pass: 3, onlyIfNoElement: true, weaponAttack: 12 }],
  ["wild_surge", "Wild Surge", { pass: 3, raiseElements: 9, removeStatus: true, weaponAttack: -12 }],
  ["reckless_edge", "Reckless Edge", { weaponAttack: 22, weaponAffinity: -25 }],
  ["sky_hunter", "Sky Hunter", { toggle: "sky_hunter", states: [{ attackFinalMul: 1.06 }] }],
  ["momentum", "Momentum", { toggle: "momentum", states: [{ affinity: 15 }, { affinity: 25 }] }],
  ["eclipse_bond", "Eclipse Bond", { affinityByPieces: { sets: [23, 24], values: [0, 3, 6, 9, 15, 30] } }],
  [
    "fine_edge",
    "Fine Edge",
    { sharpness: { base: [60, 60, 70, 90, 50, 20, 0], max: [60, 60, 70, 90, 50, 70, 0] }, weaponAttack: -15 },
  ],
  ["long_shells", "Long Shells", { shelling: { type: "long", level: 5 } }],
  ["war_chant", "War Chant", { songs: ["war_cry", "keen_air", "second_wind"] }],
  ["venom_phial", "Venom Phial", { phial: { type: "poison", value: 24 } }],
  ["hive_bond", "Hive Bond", { pass: 2, kinsectLevelAdd: 1 }],
  ["venom_tips", "Venom Tips", { setCoating: { poison: 2 } }],
  ["point_blank", "Point Blank", { enhanceCoating: "close_range" }],
  ["braced_stock", "Braced Stock", { recoil: -1, deviation: -1 }],
  [
    "drum_magazine",
    "Drum Magazine",
    {
      ammoSet: bothBowguns({ pierce_2: 6, pierce_3: 4 }),
      ammoAdd: bothBowguns({ pierce_2: 2, pierce_3: 1 }),
      unverified: true,
    },
  ],
  ["lucky_strike", "Lucky Strike", null],
];

export const RAMPAGE_SKILLS: RampageSkill[] = ROWS.map(([id, name], index) => ({
  id,
  shareId: `r${index.toString(36)}`,
  name,
}));

export const RAMPAGE_EFFECTS: Record<string, RampageEffect> = Object.fromEntries(
  ROWS.flatMap(([id, , effect]) => (effect ? [[id, effect]] : [])),
);
