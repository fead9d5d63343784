// Builds with known results, and how ours compare with them.
import * as z from "zod";
import { emptyBuild, type Build } from "../build/build";
import { withArmour, withDecoration, withMod, withRampageSkill, withTalisman, withWeapon } from "../build/edit";
import { findWeapon, type Catalogue } from "../catalogue/catalogue";
import { parseJson } from "../catalogue/json";
import { calculate } from "../figures/figures";
import { readLink } from "../links/read";
import { writeGear } from "../links/write";
import { HOLDERS, MAX_SLOTS, PARTS } from "../vocabulary";

export interface ReferenceInput {
  type: string;
  weapon: string;
  rampage: (string | null)[];
  mod: string | null;
  petalace: string | null;
  armour: (number | null)[];
  talisman: { skills: ([id: string, level: number] | null)[]; slots: number[] };
  decorations: (number | null)[][];
  toggles: Record<string, number>;
}

export interface ReferenceBuild {
  n: number;
  in: ReferenceInput;
  out: Record<string, unknown>;
}

export interface ReferenceFile {
  tolerance: number;
  builds: ReferenceBuild[];
}

const id = z.string().nullable();
const ids = z.array(z.int().nullable());
const schema: z.ZodType<ReferenceFile> = z.object({
  tolerance: z.number().min(0),
  builds: z
    .array(
      z.object({
        n: z.number(),
        in: z.object({
          type: z.string(),
          weapon: z.string(),
          rampage: z.array(id),
          mod: id,
          petalace: id,
          armour: ids.length(PARTS.length),
          talisman: z.object({
            skills: z.array(z.tuple([z.string(), z.int().min(1)]).nullable()).length(2),
            slots: z.array(z.int().min(0)).length(MAX_SLOTS),
          }),
          decorations: z.array(ids).length(HOLDERS.length),
          toggles: z.record(z.string(), z.int().min(0)),
        }),
        out: z.record(z.string(), z.unknown()).refine((out) => Object.keys(out).length > 0, "has nothing to compare"),
      }),
    )
    .min(1, "has no builds"),
});

export function parseReferenceFile(file: string, text: string): ReferenceFile {
  return parseJson(file, text, schema);
}

/** A line for each field of `out` that we get otherwise. None means a match. */
export function mismatches(reference: ReferenceBuild, catalogue: Catalogue, tolerance: number): string[] {
  let build: Build;
  try {
    build = buildOf(reference.in, catalogue);
  } catch (error) {
    if (error instanceof RangeError) return [`in: ${error.message}`];
    throw error;
  }
  const ours = outputsOf(build, catalogue);
  const found = Object.entries(reference.out).flatMap(([field, expected]) =>
    differences(field, expected, ours[field], tolerance),
  );
  const link = writeGear(build);
  if (writeGear(readLink(link, catalogue).build) !== link)
    found.push("query: the link does not read back as the same build");
  return found;
}

/** Our figures under the names that a reference file uses. */
export function outputsOf(build: Build, catalogue: Catalogue): Record<string, unknown> {
  const { weapon, sharpness, bowgun, skills, active, ...figures } = calculate(build, catalogue);
  const { attack, elements, shelling, songs, phial, kinsectLevel, arcShot, shots, coatings } = weapon;
  return {
    ...figures,
    ...bowgun,
    attack,
    elements,
    shelling,
    songs,
    phial,
    kinsectLevel,
    arcShot,
    shots,
    coatings,
    weaponAffinity: weapon.affinity,
    weaponDefence: weapon.defence,
    sharpness: sharpness && {
      bar: sharpness.bar,
      raw: sharpness.raw,
      element: sharpness.element,
      hitsMul: sharpness.hitsMul,
    },
    ammo: bowgun && Object.fromEntries(bowgun.ammo.map((ammo) => [ammo.id, [ammo.clip, ammo.recoil, ammo.reload]])),
    skills: Object.fromEntries(skills.map(({ skill, total }) => [skill.id, total])),
    query: writeGear(build),
  };
}

function buildOf(input: ReferenceInput, catalogue: Catalogue): Build {
  function need<Entry>(entry: Entry | undefined, what: string): Entry {
    if (entry === undefined) throw new RangeError(`the catalogue has no ${what}`);
    return entry;
  }
  const byId = <Entry extends { id: string | number }>(
    entries: Iterable<Entry>,
    wanted: Entry["id"] | null,
    what: string,
  ) =>
    wanted === null
      ? null
      : need(
          [...entries].find((entry) => entry.id === wanted),
          `${what} ${wanted}`,
        );

  let build = withWeapon(
    emptyBuild(catalogue),
    need(findWeapon(catalogue, input.type, input.weapon), `${input.type} ${input.weapon}`),
  );
  input.rampage.forEach((skill, slot) => {
    build = withRampageSkill(build, slot, byId(catalogue.rampageSkills.values(), skill, "rampage skill"));
  });
  build = withMod(build, byId(catalogue.effects.mods, input.mod, "mod"));
  PARTS.forEach((part, at) => {
    const set = input.armour[at] ?? null;
    if (set !== null)
      build = withArmour(
        build,
        part,
        need(
          catalogue.armour[part].find((piece) => piece.set.id === set),
          `${part} piece of set ${set}`,
        ),
      );
  });
  const skills = input.talisman.skills.map(
    (entry) => entry && { skill: need(catalogue.skills.get(entry[0]), `skill ${entry[0]}`), level: entry[1] },
  );
  build = withTalisman(build, { skills, slots: input.talisman.slots });
  HOLDERS.forEach((holder, at) => {
    input.decorations[at]?.forEach((jewel, slot) => {
      build = withDecoration(build, holder, slot, byId(catalogue.decorations, jewel, "decoration"));
    });
  });
  for (const [toggle, state] of Object.entries(input.toggles)) {
    need(
      catalogue.effects.toggles.find((known) => known.id === toggle && state <= known.max),
      `toggle ${toggle} with a state ${state}`,
    );
  }
  return { ...build, petalace: byId(catalogue.petalaces, input.petalace, "petalace"), toggles: input.toggles };
}

function differences(path: string, expected: unknown, actual: unknown, tolerance: number): string[] {
  if (
    typeof expected === "object" &&
    expected &&
    typeof actual === "object" &&
    actual &&
    Array.isArray(expected) === Array.isArray(actual)
  ) {
    const keys = new Set([...Object.keys(expected), ...Object.keys(actual)]);
    return [...keys].flatMap((key) =>
      differences(`${path}.${key}`, Reflect.get(expected, key), Reflect.get(actual, key), tolerance),
    );
  }
  const close = typeof expected === "number" && typeof actual === "number" && Math.abs(expected - actual) <= tolerance;
  const show = (value: unknown): string => (value === undefined ? "nothing" : JSON.stringify(value));
  return close || expected === actual ? [] : [`${path}: expected ${show(expected)}, got ${show(actual)}`];
}
