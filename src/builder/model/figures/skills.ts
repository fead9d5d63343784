import type { Build } from "../build/build";
import type { Catalogue } from "../catalogue/catalogue";
import type { Skill, SkillLevels } from "../catalogue/gear";
import { HOLDERS } from "../vocabulary";

export interface WornSkill {
  skill: Skill;
  /** Before the cap. */
  total: number;
  /** The total, capped at the skill's highest level. */
  level: number;
  sources: { name: string; levels: number }[];
}

export function wornSkills(build: Build, catalogue: Catalogue): WornSkill[] {
  const worn = new Map<Skill, WornSkill>();
  function add(name: string, skill: Skill | undefined, levels: number): void {
    if (!skill) return;
    const entry = worn.get(skill) ?? { skill, total: 0, level: 0, sources: [] };
    entry.total += levels;
    entry.level = Math.min(entry.total, skill.maxLevel);
    entry.sources.push({ name, levels });
    worn.set(skill, entry);
  }
  function addItem(item: { name: string; skills: SkillLevels } | null): void {
    if (item) for (const [id, levels] of Object.entries(item.skills)) add(item.name, catalogue.skills.get(id), levels);
  }
  Object.values(build.armour).forEach(addItem);
  for (const entry of build.talisman.skills)
    if (entry) add("Talisman", catalogue.skills.get(entry.skill.id), entry.level);
  for (const holder of HOLDERS) build.decorations[holder].forEach(addItem);
  return [...worn.values()];
}
