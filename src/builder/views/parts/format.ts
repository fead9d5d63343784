import { entriesOf, labelOf, type Afflictions, type Catalogue, type SkillLevels, type Talisman } from "../../model";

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

export function skillsText(skills: SkillLevels, catalogue: Catalogue): string {
  return Object.entries(skills)
    .map(([id, level]) => `${catalogue.skills.get(id)?.name ?? id} ${level}`)
    .join(", ");
}

export function talismanText({ skills, slots }: Talisman): string | undefined {
  const text = skills.flatMap((entry) => (entry ? `${entry.skill.name} ${entry.level}` : [])).join(", ");
  return text || (slots.some((size) => size > 0) ? "Slots only" : undefined);
}

export function elementsText(elements: Afflictions, decimals = 0): string {
  return entriesOf(elements)
    .map(([kind, value]) => `${labelOf(kind)} ${figure(value, decimals)}`)
    .join(", ");
}

export function classes(...names: (string | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
