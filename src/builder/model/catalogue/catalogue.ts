import { PARTS, recordOf, WEAPON_TYPES, type Part, type WeaponType } from "../vocabulary";
import type { Effects } from "./effects";
import type {
  About,
  ArmourSet,
  Decoration,
  Names,
  Petalace,
  PieceData,
  RampageSkill,
  Skill,
  TalismanLimits,
  WeaponData,
} from "./gear";

/** The contents of a catalogue's files. */
export interface CatalogueData {
  about: About;
  weapons: Record<WeaponType, WeaponData[]>;
  armour: ArmourSet[];
  skills: Skill[];
  decorations: Decoration[];
  rampageSkills: RampageSkill[];
  petalaces: Petalace[];
  talisman: TalismanLimits;
  effects: Effects;
  names: Names;
}

export interface Weapon extends WeaponData {
  type: WeaponType;
}

export interface ArmourPiece extends PieceData {
  part: Part;
  set: ArmourSet;
}

/** A catalogue, ready to look things up in. */
export interface Catalogue extends Pick<CatalogueData, "decorations" | "petalaces" | "talisman" | "effects" | "names"> {
  /** Tells catalogues apart: the same wherever the same ids stand for the same gear. */
  fingerprint: string;
  name: string;
  weapons: readonly Weapon[];
  armour: Record<Part, readonly ArmourPiece[]>;
  skills: ReadonlyMap<string, Skill>;
  rampageSkills: ReadonlyMap<string, RampageSkill>;
}

export function indexCatalogue(data: CatalogueData): Catalogue {
  const { about, decorations, petalaces, talisman, effects, names } = data;
  const weapons = WEAPON_TYPES.flatMap((type) => data.weapons[type].map((weapon) => ({ ...weapon, type })));
  return {
    fingerprint: fingerprint([...weapons, ...data.armour, ...data.skills, ...decorations, ...data.rampageSkills]),
    name: about.name ?? about.game ?? "Unnamed catalogue",
    weapons,
    armour: recordOf(PARTS, (part) =>
      data.armour.flatMap((set) => {
        const piece = set.pieces[part];
        return piece ? [{ ...piece, part, set }] : [];
      }),
    ),
    skills: new Map(data.skills.map((skill) => [skill.id, skill])),
    rampageSkills: new Map(data.rampageSkills.map((skill) => [skill.id, skill])),
    decorations,
    petalaces,
    talisman,
    effects,
    names,
  };
}

export function findWeapon(catalogue: Catalogue, type: string, id: string): Weapon | undefined {
  return catalogue.weapons.find((weapon) => weapon.id === id && weapon.type === type);
}

/** FNV-1a over each entry's link token and name. */
function fingerprint(entries: { id: string | number; shareId?: string; name: string }[]): string {
  let hash = 0x811c9dc5;
  for (const entry of entries) {
    const text = `${entry.shareId ?? entry.id}=${entry.name};`;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
