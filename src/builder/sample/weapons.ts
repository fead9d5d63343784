import {
  ELEMENTS,
  isBowgun,
  isElement,
  recordOf,
  type Clips,
  type RampageSlot,
  type WeaponData,
  type WeaponType,
} from "../model";
import type { Monster } from "./monsters";
import { NUMERALS, type Random } from "./random";
import { AMMO_WEIGHTS, NAMES } from "./tables";

/** What a weapon of each type is called, and the rampage skill that only it is offered. */
const KINDS: Record<WeaponType, [noun: string, speciality: string]> = {
  greatsword: ["Cleaver", "fine_edge"],
  longsword: ["Sabre", "fine_edge"],
  swordandshield: ["Falchion", "fine_edge"],
  dualblades: ["Talons", "twin_flame"],
  lance: ["Pike", "fine_edge"],
  gunlance: ["Culverin", "long_shells"],
  hammer: ["Maul", "fine_edge"],
  huntinghorn: ["Carnyx", "war_chant"],
  switchaxe: ["Bardiche", "venom_phial"],
  chargeblade: ["Bastion", "fine_edge"],
  insectglaive: ["Stave", "hive_bond"],
  lightbowgun: ["Carbine", "braced_stock"],
  heavybowgun: ["Arbalest", "drum_magazine"],
  bow: ["Longbow", "venom_tips"],
};

export const TREE_SIZE = 3;
const TEMPERS = {
  plain: { attack: 0, affinity: 0 },
  heavy: { attack: 20, affinity: -15 },
  keen: { attack: -20, affinity: 25 },
};
const SLOTS = [
  [[], [1]],
  [[1], [2], [1, 1]],
  [[2], [3], [2, 1], [2, 2], [3, 1], [2, 1, 1]],
];
const RARE_SKILLS = ["sky_hunter", "momentum", "reckless_edge", "lucky_strike"];

/** A monster's weapons of one type, each an upgrade of the last. */
export function weaponTree(type: WeaponType, monster: Monster, treeNumber: number, random: Random): WeaponData[] {
  const [noun, speciality] = KINDS[type];
  const { element, gear, name } = monster;
  const temper = TEMPERS[monster.temper];
  const edge = random.int(-1, 1) * 10;
  const potency = random.int(12, 22);
  const mechanics = mechanicsOf(type, monster, random);
  const signature =
    element === "dragon"
      ? "eclipse_bond"
      : element && isElement(element)
        ? `${element}_kindle`
        : random.pick(RARE_SKILLS);
  const earlier: Record<string, string> = {};
  return SLOTS.map((slots, tier) => {
    const id = `t${treeNumber}${"abc"[tier]}`;
    const own = [
      `might_${tier + 1}`,
      `focus_${tier + 1}`,
      ...(tier === 0 ? ["bulwark_1"] : tier === 1 ? [speciality] : [signature]),
    ];
    const inherited = { ...earlier };
    for (const skill of own) earlier[skill] = id;
    return {
      id,
      name: `${gear} ${noun} ${NUMERALS[tier]}`,
      tree: `${name} Tree`,
      rarity: 2 + 2 * tier + Number(element === "dragon"),
      final: tier === TREE_SIZE - 1,
      attack: 110 + 45 * tier + temper.attack + edge,
      affinity: temper.affinity + (monster.temper === "keen" ? 5 * tier : 0),
      defence: random.chance(0.15) ? 15 : 0,
      slots: random.pick(slots),
      elements: element && !isBowgun(type) ? { [element]: potency + 6 * tier } : {},
      ...mechanics(tier),
      rampage: [{ own, inherited }],
    };
  });
}

/** The one weapon of a type that has three rampage slots. */
export function festivalWeapon(type: WeaponType, monster: Monster, random: Random): WeaponData {
  const [noun, speciality] = KINDS[type];
  const slot = (...own: string[]): RampageSlot => ({ own, inherited: {} });
  const second = isBowgun(type)
    ? slot("bare_steel", "drum_magazine")
    : slot("bare_steel", ...ELEMENTS.map((element) => `${element}_infuse`));
  return {
    id: "fest",
    name: `Festival ${noun}`,
    tree: "Rampage Tree",
    rarity: 7,
    final: true,
    attack: 195,
    affinity: 0,
    defence: 0,
    slots: [1],
    elements: {},
    ...mechanicsOf(type, monster, random)(TREE_SIZE - 1),
    rampage: [
      slot("might_3", "focus_3", "bulwark_2", "bulwark_3"),
      second,
      slot(speciality, type === "bow" ? "point_blank" : "wild_surge", ...RARE_SKILLS),
    ],
  };
}

/** The fields of one type of weapon, for each tier of a tree. */
function mechanicsOf(type: WeaponType, monster: Monster, random: Random): (tier: number) => Partial<WeaponData> {
  if (isBowgun(type)) return bowgunOf(type, monster, random);
  if (type === "bow") {
    const shot = random.pick(["rapid", "pierce", "spread"]);
    const arcShot = random.pick(["recovery", "affinity", "brace"]);
    const coatings = { close_range: 1, power: 1, [random.pick(["poison", "sleep", "blast"])]: random.int(1, 2) };
    return (tier) => ({ arcShot, shots: [1, 2, 3, 3].map((level) => [shot, level + tier]), usableShots: 3, coatings });
  }
  const lower = [random.int(4, 8), random.int(4, 7), random.int(5, 8)].map((tens) => tens * 10);
  const reach = { plain: 0, heavy: -20, keen: 30 }[monster.temper];
  const shell = random.pick(["normal", "long", "wide"]);
  const firstSong = random.int(0, 3);
  const phial = monster.element && isElement(monster.element) ? "element" : type === "switchaxe" ? "power" : "impact";
  return (tier) => {
    const above = 50 + 40 * tier + reach;
    return {
      sharpness: { base: bar(lower, above), max: bar(lower, above + 50) },
      ...(type === "gunlance" && { shelling: { type: shell, level: 2 + tier } }),
      ...(type === "huntinghorn" && { songs: Object.keys(NAMES.songs).slice(firstSong, firstSong + 3) }),
      ...((type === "switchaxe" || type === "chargeblade") && { phial: { type: phial, value: null } }),
      ...(type === "insectglaive" && { kinsectLevel: 2 + 2 * tier }),
    };
  };
}

/** Spreads the hits above yellow over green, blue and white. */
function bar(lower: number[], above: number): number[] {
  return [...lower, Math.min(above, 80), Math.max(0, Math.min(above - 80, 60)), Math.max(0, above - 140), 0];
}

function bowgunOf(type: WeaponType, { element }: Monster, random: Random): (tier: number) => Partial<WeaponData> {
  const deviation = random.int(0, 2);
  const drift = deviation === 0 ? "" : random.pick(["L", "R", "LR"]);
  const ratings = { deviation, drift, recoil: random.int(2, 5), reload: random.int(2, 6) };
  const main = random.pick(["pierce", "spread"]);
  const extras = [random.pick(["sticky_1", "sticky_2"]), ...(element && element in AMMO_WEIGHTS ? [element] : [])];
  return (tier) => {
    const clips = (ids: string[]): Clips =>
      recordOf(ids, (id) => 4 - (AMMO_WEIGHTS[id] ?? 0) + Number(type === "heavybowgun") + Number(tier === 2));
    const usable = [
      ...["normal", main].flatMap((kind) => [1, 2, 3].slice(0, tier + 1).map((level) => `${kind}_${level}`)),
      ...extras,
    ];
    return {
      ...ratings,
      ammo: clips(usable),
      lockedAmmo: clips(["pierce_2", "pierce_3"].filter((id) => !usable.includes(id))),
    };
  };
}
