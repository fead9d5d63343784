import * as z from "zod";
import { recordOf, WEAPON_TYPES } from "../vocabulary";
import { indexCatalogue, type Catalogue, type CatalogueData } from "./catalogue";
import { effectsSchema } from "./effects-schema";
import { FILES, FORMAT_VERSION, missingFiles, weaponFile, type CatalogueFiles } from "./files";
import {
  aboutSchema,
  armourSetSchema,
  decorationSchema,
  namesSchema,
  petalaceSchema,
  rampageSkillSchema,
  skillSchema,
  talismanSchema,
  weaponSchema,
} from "./gear-schema";
import { parseJson } from "./json";
import { CatalogueError } from "./problems";
import { brokenReferences } from "./references";

/** Checks every file, and every reference between them. Throws a `CatalogueError` that lists the problems. */
export function parseCatalogue(files: CatalogueFiles): Catalogue {
  // The version comes first: a later format's other files would only give misleading errors.
  const about = parseJson(FILES.about, files[FILES.about] ?? "{}", aboutSchema);
  if ((about.formatVersion ?? 1) > FORMAT_VERSION) {
    throw new CatalogueError([
      `${FILES.about}, field formatVersion: the catalogue has version ${about.formatVersion}, and this builder reads up to ${FORMAT_VERSION}. Update the builder.`,
    ]);
  }
  const missing = missingFiles(files);
  if (missing.length > 0) throw new CatalogueError(missing.map((file) => `${file}: the file is missing`));

  const problems: string[] = [];
  function read<Value>(file: string, schema: z.ZodType<Value>): Value | undefined {
    try {
      return parseJson(file, files[file] ?? "", schema);
    } catch (error) {
      if (!(error instanceof CatalogueError)) throw error;
      problems.push(...error.problems);
      return undefined;
    }
  }
  const contents = {
    about,
    weapons: recordOf(WEAPON_TYPES, (type) => read(weaponFile(type), z.array(weaponSchema(type)))),
    armour: read(FILES.armour, z.array(armourSetSchema)),
    skills: read(FILES.skills, z.array(skillSchema)),
    decorations: read(FILES.decorations, z.array(decorationSchema)),
    rampageSkills: read(FILES.rampageSkills, z.array(rampageSkillSchema)),
    petalaces: read(FILES.petalaces, z.array(petalaceSchema)),
    talisman: read(FILES.talisman, talismanSchema),
    effects: read(FILES.effects, effectsSchema),
    names: read(FILES.names, namesSchema),
  };
  if (problems.length > 0) throw new CatalogueError(problems);

  // With no problem, nothing above is undefined.
  const data = contents as CatalogueData;
  const broken = brokenReferences(data);
  if (broken.length > 0) throw new CatalogueError(broken);
  return indexCatalogue(data);
}
