import {
  emptyBuild,
  HOLDERS,
  PARTS,
  slotsOf,
  withArmour,
  withDecoration,
  withRampageSkill,
  withTalisman,
  withWeapon,
  type Build,
  type Catalogue,
} from "../model";

/** The entry of that name. */
export function named<Entry extends { name: string }>(entries: Iterable<Entry>, name: string): Entry {
  const entry = [...entries].find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`Nothing is named "${name}".`);
  return entry;
}

/** A sensible full build from the sample catalogue, for stories and tests. */
export function showcaseBuild(catalogue: Catalogue, weaponName = "Ember Sabre III"): Build {
  const weapon = named(catalogue.weapons, weaponName);
  let build = withWeapon(
    { ...emptyBuild(catalogue), petalace: named(catalogue.petalaces, "Foxglove Petalace") },
    weapon,
  );
  build = withRampageSkill(build, 0, named(catalogue.rampageSkills.values(), "Tempered Might III"));
  const pieces = [
    "Gloaming Helm S",
    "Ember Cuirass S",
    "Eclipse Bracers S",
    "Saltpetre Tassets S",
    "Gloaming Sabatons S",
  ];
  PARTS.forEach((part, at) => (build = withArmour(build, part, named(catalogue.armour[part], pieces[at] ?? ""))));
  const skill = named(catalogue.skills.values(), "Weakness Exploit");
  build = withTalisman(build, { skills: [{ skill, level: 2 }, null], slots: [2, 1, 0] });
  const small = named(catalogue.decorations, "Fire Attack Bead");
  const large = named(catalogue.decorations, "Attack Boost Bead");
  for (const holder of HOLDERS) {
    slotsOf(build, holder).forEach((size, slot) => {
      if (slot < 2 && holder !== "legs") build = withDecoration(build, holder, slot, size > 1 ? large : small);
    });
  }
  return build;
}
