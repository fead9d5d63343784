// Skills keep the game's names and numbers, so that a player knows what the sample's figures mean.
import { ELEMENTS, labelOf, recordOf, type Decoration, type Effect, type Skill, type SkillEffects } from "../model";
import { shareToken } from "./random";

type Row = [name: string, colour: string, jewelSize: number, effects: SkillEffects | number, id?: string];

const levels = (key: keyof Effect, ...values: number[]): SkillEffects => ({
  levels: values.map((value) => ({ [key]: value })),
});
const when = (toggle: string, effects: SkillEffects): SkillEffects => ({ ...effects, toggle });
/** Levels that each give two numbers. */
const paired = (
  effect: (first: number, second: number) => Effect,
  firsts: number[],
  seconds: number[],
): SkillEffects => ({
  levels: firsts.map((first, at) => {
    const entries = Object.entries(effect(first, seconds[at] ?? 0));
    return Object.fromEntries(entries.filter(([key, value]) => value !== (key.endsWith("Mul") ? 1 : 0)));
  }),
});
const elementAttack = (kind: string, adds: number[], multipliers: number[]): SkillEffects =>
  paired(
    (add, mul) => ({ elementAdd: { [kind]: add }, ...(mul > 1 && { elementMul: { [kind]: mul } }) }),
    adds,
    multipliers,
  );
const defenceBoost = paired(
  (defenceAdd, defenceMul) => ({ defenceAdd, defenceMul }),
  [5, 10, 10, 20, 20, 35, 35],
  [1, 1, 1.05, 1.05, 1.08, 1.08, 1.1],
);
defenceBoost.levels?.slice(3).forEach((level, at) => (level.resistAdd = recordOf(ELEMENTS, () => (at < 2 ? 3 : 5))));

const COLOURS = { fire: "red", water: "blue", thunder: "yellow", ice: "lightblue", dragon: "purple" };

/** A number in place of effects is the highest level of a skill that changes no figure. */
const ROWS: Row[] = [
  [
    "Attack Boost",
    "red",
    2,
    paired(
      (attackAdd, attackMul) => ({ attackAdd, attackMul }),
      [3, 6, 9, 7, 8, 9, 10],
      [1, 1, 1, 1.05, 1.06, 1.08, 1.1],
    ),
  ],
  ["Critical Eye", "purple", 2, levels("affinity", 5, 10, 15, 20, 25, 30, 40)],
  ["Critical Boost", "purple", 2, levels("critDamage", 1.3, 1.35, 1.4)],
  ["Critical Element", "pink", 2, levels("elementCritDamage", 1.05, 1.1, 1.15)],
  ["Weakness Exploit", "pink", 2, when("weakness_exploit", levels("affinity", 15, 30, 50))],
  ["Critical Draw", "purple", 3, when("critical_draw", levels("affinity", 10, 20, 40))],
  ["Latent Power", "gold", 2, when("latent_power", levels("affinity", 10, 20, 30, 40, 50))],
  [
    "Agitator",
    "red",
    2,
    when(
      "agitator",
      paired((attackAdd, affinity) => ({ attackAdd, affinity }), [4, 8, 12, 16, 20], [3, 5, 7, 10, 15]),
    ),
  ],
  ["Peak Performance", "orange", 2, when("peak_performance", levels("attackAdd", 5, 10, 20))],
  ["Punishing Draw", "orange", 2, when("punishing_draw", levels("attackAdd", 2, 5, 7))],
  ["Offensive Guard", "grey", 3, when("offensive_guard", levels("attackMul", 1.05, 1.1, 1.15))],
  [
    "Heroics",
    "red",
    2,
    when(
      "heroics",
      paired((attackMul, defenceAdd) => ({ attackMul, defenceAdd }), [1, 1.05, 1.05, 1.1, 1.3], [50, 50, 100, 100, 0]),
    ),
  ],
  [
    "Dragonheart",
    "darkblue",
    3,
    {
      ...when(
        "dragonheart",
        paired((attackMul) => ({ attackMul }), [1, 1, 1, 1.05, 1.1], []),
      ),
      unverified: true,
    },
  ],
  [
    "Fortify",
    "brown",
    2,
    {
      toggle: "fortify",
      states: [
        { attackMul: 1.1, defenceMul: 1.15 },
        { attackMul: 1.2, defenceMul: 1.3 },
      ],
    },
  ],
  ["Mind's Eye", "white", 2, when("minds_eye", levels("attackFinalMul", 1.1, 1.15, 1.3))],
  [
    "Bludgeoner",
    "brown",
    2,
    {
      levels: [
        { attackMul: 1.05, atOrBelow: "yellow" },
        { attackMul: 1.1, atOrBelow: "yellow" },
        { attackMul: 1.1, atOrBelow: "green" },
      ],
    },
  ],
  ["Handicraft", "gold", 3, levels("sharpnessAdd", 10, 20, 30, 40, 50)],
  ["Razor Sharp", "yellow", 2, levels("sharpnessSave", 0.1, 0.25, 0.5)],
  ["Master's Touch", "white", 2, levels("sharpnessSaveOnCrit", 0.2, 0.4, 0.8)],
  ["Bow Charge Plus", "green", 3, { levels: [{ allCharges: true }] }],
  ["Ammo Up", "green", 3, levels("ammoUp", 1, 2, 3)],
  ["Recoil Down", "grey", 1, levels("recoil", -1, -2, -3)],
  ["Reload Speed", "green", 1, levels("reload", 1, 2, 3)],
  ["Steadiness", "grey", 1, levels("deviation", -1, -2)],
  ["Defence Boost", "orange", 1, defenceBoost, "defense_boost"],
  ...ELEMENTS.flatMap((element): Row[] => [
    [
      `${labelOf(element)} Attack`,
      COLOURS[element],
      1,
      elementAttack(element, [2, 3, 4, 4, 4], [1, 1, 1.05, 1.1, 1.2]),
    ],
    [
      `${labelOf(element)} Resistance`,
      COLOURS[element],
      1,
      paired((add, defenceAdd) => ({ resistAdd: { [element]: add }, defenceAdd }), [6, 12, 20], [0, 0, 10]),
    ],
  ]),
  ["Poison Attack", "purple", 1, elementAttack("poison", [1, 2, 5], [1.05, 1.1, 1.2])],
  ["Blast Attack", "orange", 2, elementAttack("blast", [1, 2, 5], [1.05, 1.1, 1.2])],
  ["Artillery", "green", 2, 3],
  ["Pierce Up", "white", 3, 3],
  ["Guard", "grey", 2, 5],
  ["Evade Window", "lightblue", 2, 5],
  ["Constitution", "yellow", 2, 5],
];

const idOf = ([name, , , , id]: Row): string => id ?? name.toLowerCase().replace("'", "").replaceAll(" ", "_");

export const SKILLS: Skill[] = ROWS.map((row, index) => {
  const [name, colour, , effects] = row;
  const maxLevel = typeof effects === "number" ? effects : (effects.levels?.length ?? 1);
  return { id: idOf(row), shareId: shareToken(index), name, maxLevel, colour };
});

export const SKILL_EFFECTS: Record<string, SkillEffects> = Object.fromEntries(
  ROWS.flatMap((row) => (typeof row[3] === "number" ? [] : [[idOf(row), row[3]]])),
);

/** A bead for each skill, and a larger one with two levels for those that fit the smallest slot. */
export const DECORATIONS: Decoration[] = ROWS.flatMap((row) => {
  const [name, colour, size] = row;
  const bead = { name: `${name} Bead`, size, rarity: 3 + size, colour, skills: { [idOf(row)]: 1 } };
  return size > 1 ? [bead] : [bead, { ...bead, name: `${name} Pearl`, size: 3, rarity: 7, skills: { [idOf(row)]: 2 } }];
}).map((bead, index) => ({ id: index + 1, shareId: shareToken(index), ...bead }));
