import { FORMAT_VERSION, indexCatalogue, recordOf, WEAPON_TYPES, type Catalogue, type CatalogueData } from "../model";
import { armourSets } from "./armour";
import { MONSTERS, monstersFor } from "./monsters";
import { RAMPAGE_SKILLS } from "./rampage";
import { seeded } from "./random";
import { DECORATIONS, SKILLS } from "./skills";
import { EFFECTS, NAMES, PETALACES } from "./tables";
import { festivalWeapon, TREE_SIZE, weaponTree } from "./weapons";

export interface GeneratorOptions {
  /** The same seed and count always give the same catalogue. */
  seed: number;
  /** How many weapons there are in all. The armour grows with them. */
  weapons: number;
}

export const SAMPLE: GeneratorOptions = { seed: 1, weapons: WEAPON_TYPES.length * (MONSTERS.length * TREE_SIZE + 1) };

/** A catalogue of invented gear, of any size. */
export function generateCatalogue({ seed, weapons }: GeneratorOptions): CatalogueData {
  const types = WEAPON_TYPES.length;
  if (!Number.isInteger(weapons) || weapons < types)
    throw new RangeError(`The number of weapons must be a whole number of at least ${types}.`);
  if (!Number.isInteger(seed)) throw new RangeError("The seed must be a whole number.");
  const random = seeded(seed);
  const monsters = monstersFor(Math.max(MONSTERS.length, Math.ceil((weapons / types - 1) / TREE_SIZE)), random);
  const isSample = seed === SAMPLE.seed && weapons === SAMPLE.weapons;
  return {
    about: { formatVersion: FORMAT_VERSION, name: isSample ? "Sample catalogue" : `Generated catalogue ${seed}` },
    weapons: recordOf(WEAPON_TYPES, (type, index) => {
      const share = Math.floor(weapons / types) + Number(index < weapons % types);
      const trees = monsters.flatMap((monster, at) => weaponTree(type, monster, at + 1, random));
      return [...trees.slice(0, share - 1), festivalWeapon(type, random.pick(MONSTERS), random)];
    }),
    armour: monsters.flatMap((monster, index) => armourSets(monster, index, random)),
    skills: SKILLS,
    decorations: DECORATIONS,
    rampageSkills: RAMPAGE_SKILLS,
    petalaces: PETALACES,
    talisman: { sameSkillTwiceAllowed: true, slotSizes: [0, 1, 2, 3] },
    effects: EFFECTS,
    names: NAMES,
  };
}

/** The catalogue that ships. */
export function sampleCatalogue(): Catalogue {
  return indexCatalogue(generateCatalogue(SAMPLE));
}
