import {
  BOWGUN_LIMITS,
  ELEMENTS,
  labelOf,
  recordOf,
  type AmmoTable,
  type Effect,
  type Effects,
  type Names,
  type Petalace,
  type Toggle,
} from "../model";
import { RAMPAGE_EFFECTS } from "./rampage";
import { SKILL_EFFECTS, SKILLS } from "./skills";

const buff = (name: string, group: string, effect: Effect, more?: Partial<Toggle>): Toggle => ({
  id: name.toLowerCase().replaceAll(" ", "_"),
  name,
  group,
  max: 1,
  default: 0,
  states: [effect],
  ...more,
});

const SKILL_CONDITIONS: Record<string, Partial<Toggle>> = {
  weakness_exploit: { default: 1 },
  punishing_draw: { needs: "critical_draw" },
  fortify: { max: 2, stateNames: ["Fainted once", "Fainted twice"] },
};

const TOGGLES: Toggle[] = [
  buff("Fang Charm", "item", { attackAdd: 8 }, { default: 1 }),
  buff("Shell Charm", "item", { defenceAdd: 16 }, { default: 1 }),
  buff("Pepper Seed", "item", { attackAdd: 12 }, { default: 1 }),
  buff("Red Tonic", "item", { attackAdd: 4 }, { turnsOff: ["strong_red_tonic"] }),
  buff("Strong Red Tonic", "item", { attackAdd: 8 }, { default: 1, turnsOff: ["red_tonic"] }),
  buff("Stone Salve", "item", { defenceAdd: 24 }),
  buff("Hearty Stew", "food", { attackAdd: 10, defenceAdd: 12 }, { default: 1 }),
  buff("War Cry", "song", { attackMul: 1.1 }, { overriddenBy: "grand_finale" }),
  buff("Grand Finale", "song", { attackMul: 1.2 }),
  buff("Keen Air", "song", { affinity: 15 }),
  buff("Storm Hymn", "song", { elementMul: recordOf(ELEMENTS, () => 1.1) }),
  buff("Rally Drum", "palico", { attackMul: 1.05, defenceMul: 1.15 }),
  buff("Full Petalace", "other", { petalaceAttack: true }),
  buff("Charged Reload", "other", { reload: -2 }, { onlyFor: "lightbowgun" }),
  buff("Sharpness worn off", "other", {}, { max: 4, states: [1, 2, 3, 4].map((coloursLost) => ({ coloursLost })) }),
  ...SKILLS.filter(({ id }) => SKILL_EFFECTS[id]?.toggle).map(({ id, name }) => ({
    id,
    name,
    group: "skill",
    max: 1,
    default: 0,
    ...SKILL_CONDITIONS[id],
  })),
  { id: "sky_hunter", name: "Sky Hunter", group: "rampage", max: 1, default: 0 },
  { id: "momentum", name: "Momentum", group: "rampage", max: 2, default: 0, stateNames: ["Building", "Full"] },
];

/** Ammo id → how heavy it is, from 0 to 3. */
export const AMMO_WEIGHTS: Record<string, number> = {
  ...Object.fromEntries(
    ["normal", "pierce", "spread"].flatMap((kind) => [1, 2, 3].map((level) => [`${kind}_${level}`, level - 1])),
  ),
  sticky_1: 2,
  sticky_2: 3,
  ...recordOf(ELEMENTS, () => 1),
  poison: 2,
  sleep: 3,
};

function ammoTable(weight: number): AmmoTable {
  const classes = (rating: keyof typeof BOWGUN_LIMITS, classOf: (value: number) => number): number[] =>
    Array.from({ length: BOWGUN_LIMITS[rating] + 1 }, (_, value) =>
      Math.max(0, Math.min(3, Math.floor(classOf(value)))),
    );
  return {
    ammoUp: weight > 1 ? [0, 1, 1] : [1, 2, 2],
    recoil: classes("recoil", (recoil) => (recoil + weight - 2) / 2),
    reload: classes("reload", (reload) => (reload - weight + 1) / 2),
  };
}

export const EFFECTS: Effects = {
  constants: {
    critDamage: 1.25,
    elementCritDamage: 1,
    weakHitDamage: 0.75,
    elementWeakHitDamage: 1,
    handicraftRange: 50,
    innateHitsMul: { dualblades: 3, insectglaive: 1.5 },
  },
  sharpness: { raw: [0.5, 0.75, 1, 1.05, 1.2, 1.32, 1.39], element: [0.25, 0.5, 0.75, 1, 1.0625, 1.15, 1.25] },
  skills: SKILL_EFFECTS,
  rampage: RAMPAGE_EFFECTS,
  mods: [
    { id: "muffler", shareId: "m1", name: "Muffler", type: "lightbowgun", recoil: -1 },
    {
      id: "rifled_barrel",
      shareId: "m2",
      name: "Rifled Barrel",
      type: "lightbowgun",
      weaponAttackMul: 1.06,
      unverified: true,
    },
    { id: "mantlet", shareId: "m3", name: "Mantlet", type: "heavybowgun" },
    {
      id: "siege_barrel",
      shareId: "m4",
      name: "Siege Barrel",
      type: "heavybowgun",
      weaponAttackMul: 1.12,
      unverified: true,
    },
  ],
  toggles: TOGGLES,
  ammo: Object.fromEntries(Object.entries(AMMO_WEIGHTS).map(([id, weight]) => [id, ammoTable(weight)])),
  notModelled: { skills: ["artillery", "pierce_up"], rampage: ["lucky_strike"] },
};

export const NAMES: Names = {
  weaponTypes: {
    greatsword: "Great Sword",
    longsword: "Long Sword",
    swordandshield: "Sword & Shield",
    dualblades: "Dual Blades",
    lance: "Lance",
    gunlance: "Gunlance",
    hammer: "Hammer",
    huntinghorn: "Hunting Horn",
    switchaxe: "Switch Axe",
    chargeblade: "Charge Blade",
    insectglaive: "Insect Glaive",
    lightbowgun: "Light Bowgun",
    heavybowgun: "Heavy Bowgun",
    bow: "Bow",
  },
  songs: recordOf(["war_cry", "keen_air", "storm_hymn", "second_wind", "mending_lilt", "steady_march"], labelOf),
  ammo: recordOf(Object.keys(AMMO_WEIGHTS), labelOf),
  coatings: recordOf(["close_range", "power", "poison", "sleep", "blast"], labelOf),
  deviation: ["None", "Slight", "Strong"],
  recoil: ["Least", "Very light", "Light", "Moderate", "Heavy", "Very heavy"],
  reload: ["Slowest", "Very slow", "Slow", "Unhurried", "Moderate", "Brisk", "Quick", "Very quick", "Quickest"],
  ammoRecoil: ["Light", "Moderate", "Heavy", "Very heavy"],
  ammoReload: ["Very slow", "Slow", "Quick", "Very quick"],
};

const petalace = (flower: string, health: number, stamina: number, attack: number, defence: number): Petalace => {
  const gain = (max: number) => ({ max, perBird: Math.ceil(max / 10) });
  return {
    id: flower.toLowerCase(),
    name: `${flower} Petalace`,
    rarity: 6,
    health: gain(health),
    stamina: gain(stamina),
    attack: gain(attack),
    defence: gain(defence),
  };
};

export const PETALACES: Petalace[] = [
  petalace("Clover", 60, 60, 12, 24),
  petalace("Foxglove", 30, 30, 22, 12),
  petalace("Heather", 90, 80, 8, 16),
  petalace("Thistle", 50, 50, 10, 44),
  petalace("Sorrel", 40, 100, 14, 20),
];
