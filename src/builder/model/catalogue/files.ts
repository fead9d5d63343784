import { WEAPON_TYPES, type WeaponType } from "../vocabulary";
import type { CatalogueData } from "./catalogue";
import { CatalogueError } from "./problems";

/** The text of a catalogue's files, by their paths inside its folder. */
export type CatalogueFiles = Readonly<Record<string, string>>;

/** The newest format that this builder reads: `formatVersion` in about.json. */
export const FORMAT_VERSION = 1;
/** For all the files together. */
export const SIZE_LIMIT_MB = 20;

export const FILES = {
  about: "about.json",
  armour: "armour.json",
  skills: "skills.json",
  decorations: "decorations.json",
  rampageSkills: "rampage-skills.json",
  petalaces: "petalaces.json",
  talisman: "talisman.json",
  effects: "effects.json",
  names: "names.json",
} as const;

export function weaponFile(type: WeaponType): string {
  return `weapons/${type}.json`;
}

const ALL_FILES = [...Object.values(FILES), ...WEAPON_TYPES.map(weaponFile)];
const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1).toLowerCase();
const depth = (path: string): number => path.split("/").length;

export function missingFiles(files: CatalogueFiles): string[] {
  return ALL_FILES.filter((file) => file !== FILES.about && files[file] === undefined);
}

/**
 * Picks a catalogue's files from whatever the user chose, by name alone, since a file dialog gives no folders.
 * Of two with one name the shallower counts, which leaves out a backup in a subfolder.
 */
export function selectFiles<Offer extends { path: string; size: number }>(
  offers: readonly Offer[],
): Map<string, Offer> {
  const selected = new Map<string, Offer>();
  for (const file of ALL_FILES) {
    const [best, next] = offers
      .filter((offer) => baseName(offer.path) === baseName(file))
      .sort((a, b) => depth(a.path) - depth(b.path));
    if (best && next && depth(best.path) === depth(next.path)) {
      throw new CatalogueError([
        `${file}: both ${best.path} and ${next.path} could be it. Choose a folder with one catalogue.`,
      ]);
    }
    if (best) selected.set(file, best);
  }
  checkSize([...selected.values()].reduce((total, offer) => total + offer.size, 0));
  return selected;
}

export function checkSize(bytes: number): void {
  if (bytes <= SIZE_LIMIT_MB * 1e6) return;
  const size = (Math.ceil(bytes / 1e5) / 10).toFixed(1);
  throw new CatalogueError([`The catalogue's files come to ${size} MB, and the limit is ${SIZE_LIMIT_MB} MB.`]);
}

/** The files that hold this data, with an entry to a line. */
export function writeCatalogue(data: CatalogueData): CatalogueFiles {
  const text = (value: unknown): string =>
    Array.isArray(value)
      ? `[\n${value.map((entry) => JSON.stringify(entry)).join(",\n")}\n]\n`
      : `${JSON.stringify(value, null, 1)}\n`;
  return Object.fromEntries([
    ...Object.entries(FILES).map(([key, file]) => [file, text(data[key as keyof typeof FILES])] as const),
    ...WEAPON_TYPES.map((type) => [weaponFile(type), text(data.weapons[type])] as const),
  ]);
}
