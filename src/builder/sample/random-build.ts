import {
  emptyBuild,
  HOLDERS,
  PARTS,
  slotsOf,
  withArmour,
  withDecoration,
  withMod,
  withRampageSkill,
  withTalisman,
  withToggle,
  withWeapon,
  type Build,
  type Catalogue,
} from "../model";
import { seeded } from "./random";

/** An allowed build with most of its places filled, from any catalogue. */
export function randomBuild(catalogue: Catalogue, seed: number): Build {
  const random = seeded(seed);
  const maybe = <Item>(items: readonly Item[]): Item | null =>
    items.length > 0 && random.chance(0.85) ? random.pick(items) : null;
  const weapon = random.pick(catalogue.weapons);
  let build = withWeapon({ ...emptyBuild(catalogue), petalace: maybe(catalogue.petalaces) }, weapon);
  weapon.rampage.forEach(({ own, inherited }, slot) => {
    build = withRampageSkill(
      build,
      slot,
      catalogue.rampageSkills.get(maybe([...own, ...Object.keys(inherited)]) ?? "") ?? null,
    );
  });
  build = withMod(build, maybe(catalogue.effects.mods.filter((mod) => mod.type === weapon.type)));
  for (const part of PARTS) build = withArmour(build, part, maybe(catalogue.armour[part]));
  build = withTalisman(build, {
    skills: build.talisman.skills.map(() => {
      const skill = maybe([...catalogue.skills.values()]);
      return skill && { skill, level: random.int(1, skill.maxLevel) };
    }),
    slots: build.talisman.slots.map(() => random.pick(catalogue.talisman.slotSizes)),
  });
  for (const holder of HOLDERS) {
    slotsOf(build, holder).forEach((size, slot) => {
      build = withDecoration(build, holder, slot, maybe(catalogue.decorations.filter((jewel) => jewel.size <= size)));
    });
  }
  for (const toggle of catalogue.effects.toggles) {
    if (random.chance(0.3)) build = withToggle(build, catalogue, toggle, random.int(0, toggle.max));
  }
  return build;
}
