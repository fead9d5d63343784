import {
  AFFLICTIONS,
  calculate,
  ELEMENTS,
  HOLDERS,
  labelOf,
  PARTS,
  type Build,
  type Catalogue,
  type Figures,
} from "../../model";
import { talismanText } from "./format";
import { mechanicsOf } from "./mechanics";

export interface ComparedRow {
  label: string;
  values: [first: string | number, second: string | number];
  decimals: number;
}

export interface ComparedSection {
  title: string;
  rows: ComparedRow[];
}

type Facts = [label: string, value: string | number, decimals?: number][];

/** Two builds, fact by fact. A fact that only one has is 0, or "None", for the other. */
export function compareBuilds(first: Build, second: Build, catalogue: Catalogue): ComparedSection[] {
  const sides = [first, second].map((build) => ({ build, figures: calculate(build, catalogue) }));
  const section = (title: string, factsOf: (figures: Figures, build: Build) => Facts): ComparedSection => {
    const rows = new Map<string, ComparedRow>();
    sides.forEach(({ build, figures }, side) => {
      for (const [label, value, decimals = 0] of factsOf(figures, build)) {
        const none = typeof value === "number" ? 0 : "None";
        const row = rows.get(label) ?? { label, decimals, values: [none, none] };
        row.values[side] = value;
        rows.set(label, row);
      }
    });
    return { title, rows: [...rows.values()] };
  };
  return [
    section("Results", (figures) => [
      ["Effective raw", figures.effectiveRaw, 2],
      ["Buffed attack", figures.buffedAttack, 2],
      ["Affinity, %", figures.affinity],
      ...AFFLICTIONS.flatMap((kind): Facts => {
        const value = figures.effectiveElements[kind];
        return value === undefined ? [] : [[`Effective ${kind}`, value, 2]];
      }),
      ["Sharpness", labelOf(figures.sharpness?.colour ?? "none")],
      ...mechanicsOf(figures, catalogue.names),
      ["Defence", figures.defence],
      ...ELEMENTS.map((element): Facts[number] => [`${labelOf(element)} resistance`, figures.resistances[element]]),
    ]),
    section("Equipment", (_, build) => equipmentOf(build)),
    section("Skills", ({ skills }) => skills.map(({ skill, level }) => [skill.name, level])),
    section("Buffs", (_, { toggles }) =>
      catalogue.effects.toggles.flatMap(({ id, name, max, stateNames }): Facts => {
        const state = toggles[id];
        return state ? [[name, max === 1 ? "On" : (stateNames?.[state - 1] ?? `${state}`)]] : [];
      }),
    ),
  ];
}

/** All the gear of a build, in words. Every build has the same labels in the same order. */
export function equipmentOf(build: Build): [label: string, value: string][] {
  const names = (items: readonly ({ name: string } | null)[]): string =>
    items.flatMap((item) => item?.name ?? []).join(", ") || "None";
  return [
    ["Weapon", build.weapon.name],
    ["Customised", names([...build.rampage, build.mod])],
    ...PARTS.map((part): [string, string] => [labelOf(part), names([build.armour[part]])]),
    ["Talisman", talismanText(build.talisman) ?? "None"],
    ["Talisman slots", build.talisman.slots.filter(Boolean).join("-") || "None"],
    ["Petalace", names([build.petalace])],
    [
      "Decorations",
      counted(HOLDERS.flatMap((holder) => build.decorations[holder].flatMap((jewel) => jewel?.name ?? []))),
    ],
  ];
}

function counted(names: string[]): string {
  return (
    [...new Set(names.toSorted())]
      .map((name) => `${names.filter((other) => other === name).length} × ${name}`)
      .join(", ") || "None"
  );
}
