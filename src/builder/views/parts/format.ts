import {
  entriesOf,
  labelOf,
  type Afflictions,
  type Build,
  type Catalogue,
  type CatalogueStamp,
  type SkillLevels,
  type Talisman,
} from "../../model";

/** With a true minus sign. */
export function figure(value: number, decimals = 0): string {
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/** A multiplier, with no more decimals than it needs. */
export function factor(value: number): string {
  return `×${Number(value.toFixed(4))}`;
}

export function skillLines(skills: SkillLevels, catalogue: Catalogue): string[] {
  return Object.entries(skills).map(([id, level]) => `${catalogue.skills.get(id)?.name ?? id} ${level}`);
}

export function skillsText(skills: SkillLevels, catalogue: Catalogue): string {
  return skillLines(skills, catalogue).join(", ");
}

export function talismanText({ skills, slots }: Talisman): string | undefined {
  const text = skills.flatMap((entry) => (entry ? `${entry.skill.name} ${entry.level}` : [])).join(", ");
  return text || (slots.some((size) => size > 0) ? "Slots only" : undefined);
}

/** The buffs that are on, each with its state if it has several. */
export function buffNames({ toggles }: Build, catalogue: Catalogue): string[] {
  return catalogue.effects.toggles.flatMap(({ id, name, max, stateNames }) => {
    const state = toggles[id];
    if (!state) return [];
    return max === 1 ? name : `${name} (${stateNames?.[state - 1] ?? state})`;
  });
}

export function elementsText(elements: Afflictions, decimals = 0): string {
  return entriesOf(elements)
    .map(([kind, value]) => `${labelOf(kind)} ${figure(value, decimals)}`)
    .join(", ");
}

/** A catalogue that a link needs, for the middle of a sentence. */
export function catalogueText({ fingerprint, name }: CatalogueStamp): string {
  return fingerprint ? `another catalogue, “${name}”` : "another catalogue, which its link does not name";
}

export function classes(...names: (string | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
