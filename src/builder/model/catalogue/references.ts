import { entriesOf, WEAPON_TYPES } from "../vocabulary";
import type { CatalogueData } from "./catalogue";
import { FILES, weaponFile } from "./files";
import { describeProblem, type Path } from "./problems";

/** What a schema cannot see in one entry: ids used twice, ids that lead nowhere, and tables that are too short. */
export function brokenReferences(data: CatalogueData): string[] {
  const problems: string[] = [];
  const checkerFor = (file: string, contents: unknown): Checker =>
    checker((path, message) => problems.push(describeProblem(file, contents, path, message)));
  const skills = idsOf(data.skills, FILES.skills);

  for (const key of ["armour", "skills", "decorations", "rampageSkills", "petalaces"] as const) {
    checkerFor(FILES[key], data[key]).unique([], data[key]);
  }
  const armour = checkerFor(FILES.armour, data.armour);
  data.armour.forEach((set, at) => {
    for (const [part, piece] of entriesOf(set.pieces))
      armour.known([at, "pieces", part, "skills"], Object.keys(piece.skills), skills);
  });
  const decorations = checkerFor(FILES.decorations, data.decorations);
  data.decorations.forEach((jewel, at) => decorations.known([at, "skills"], Object.keys(jewel.skills), skills));

  for (const type of WEAPON_TYPES)
    checkWeapons(data, data.weapons[type], checkerFor(weaponFile(type), data.weapons[type]));
  if (WEAPON_TYPES.every((type) => data.weapons[type].length === 0))
    problems.push("weapons/: every file is an empty list, and a build needs a weapon");
  checkEffects(data, checkerFor(FILES.effects, data.effects));
  return problems;
}

function checkWeapons(data: CatalogueData, weapons: CatalogueData["weapons"]["bow"], check: Checker): void {
  const rampageSkills = idsOf(data.rampageSkills, FILES.rampageSkills);
  const siblings = idsOf(weapons, "this file");
  const ammo = ammoIds(data);
  check.unique([], weapons);
  weapons.forEach((weapon, at) => {
    weapon.rampage.forEach(({ own, inherited }, slot) => {
      check.known([at, "rampage", slot, "own"], own, rampageSkills);
      check.known([at, "rampage", slot, "inherited"], Object.keys(inherited), rampageSkills);
      check.known([at, "rampage", slot, "inherited"], Object.values(inherited), siblings);
    });
    for (const field of ["ammo", "lockedAmmo"] as const)
      check.known([at, field], Object.keys(weapon[field] ?? {}), ammo);
  });
}

function checkEffects(data: CatalogueData, check: Checker): void {
  const { effects } = data;
  const toggles = idsOf(effects.toggles, "the toggles");
  const statesOf = (id: string | undefined): number => effects.toggles.find((toggle) => toggle.id === id)?.max ?? 0;
  check.unique(["mods"], effects.mods);
  check.unique(["toggles"], effects.toggles);
  effects.toggles.forEach((toggle, at) => {
    for (const field of ["turnsOff", "needs", "overriddenBy"] as const)
      check.known(["toggles", at, field], [toggle[field] ?? []].flat(), toggles);
    if (toggle.states) check.covers(["toggles", at, "states"], toggle.states, toggle.max);
  });
  for (const table of ["skills", "rampage"] as const) {
    for (const [id, { toggle, states }] of Object.entries(effects[table])) {
      if (toggle) check.known([table, id, "toggle"], [toggle], toggles);
      if (states && !toggle) check.report([table, id, "toggle"], "is missing, and states need one");
      if (states) check.covers([table, id, "states"], states, statesOf(toggle));
    }
  }
  for (const { id, maxLevel } of data.skills) {
    const entry = effects.skills[id];
    if (entry && !entry.states) check.covers(["skills", id, "levels"], entry.levels ?? [], maxLevel);
  }
  const ammo = ammoIds(data);
  for (const [id, entry] of Object.entries(effects.rampage)) {
    for (const field of ["ammoSet", "ammoAdd"] as const) {
      for (const [type, clips] of entriesOf(entry[field]))
        check.known(["rampage", id, field, type], Object.keys(clips), ammo);
    }
  }
}

interface Ids {
  ids: ReadonlySet<string | number>;
  source: string;
}
type Entries = readonly { id: string | number; shareId?: string }[];
type Checker = ReturnType<typeof checker>;

const idsOf = (entries: Entries, source: string): Ids => ({ ids: new Set(entries.map(({ id }) => id)), source });
const ammoIds = ({ effects }: CatalogueData): Ids => ({
  ids: new Set(Object.keys(effects.ammo)),
  source: `the ammo of ${FILES.effects}`,
});

function checker(report: (path: Path, message: string) => void) {
  return {
    report,
    known(path: Path, used: readonly string[], { ids, source }: Ids): void {
      for (const id of used) if (!ids.has(id)) report(path, `"${id}" is not in ${source}`);
    },
    covers(path: Path, table: readonly unknown[], needed: number): void {
      if (table.length < needed) report(path, `has ${table.length} of the ${needed} entries that it needs`);
    },
    unique(path: Path, entries: Entries): void {
      for (const field of ["id", "shareId"] as const) {
        const seen = new Map<unknown, number>();
        entries.forEach(({ [field]: id }, at) => {
          const first = seen.get(id);
          if (first !== undefined) report([...path, at, field], `"${id}" is already used by entry ${first + 1}`);
          else if (id !== undefined) seen.set(id, at);
        });
      }
    },
  };
}
