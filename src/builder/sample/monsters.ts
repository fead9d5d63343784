import { AFFLICTIONS, type Affliction } from "../model";
import type { Random } from "./random";

/** An invented monster. Each gives a tree of every weapon type and two sets of armour. */
export interface Monster {
  name: string;
  /** What its gear is called. */
  gear: string;
  element: Affliction | null;
  /** Heavy gear trades affinity for attack, and keen gear the reverse. */
  temper: "plain" | "heavy" | "keen";
  /** The skills of its armour, the most plentiful first. */
  skills: string[];
}

export const MONSTERS: readonly Monster[] = [
  {
    name: "Quarryback",
    gear: "Flint",
    element: null,
    temper: "plain",
    skills: ["attack_boost", "defense_boost", "bludgeoner"],
  },
  {
    name: "Cindermaw",
    gear: "Ember",
    element: "fire",
    temper: "plain",
    skills: ["attack_boost", "fire_attack", "agitator"],
  },
  {
    name: "Duskprowler",
    gear: "Gloaming",
    element: null,
    temper: "keen",
    skills: ["critical_eye", "weakness_exploit", "evade_window"],
  },
  {
    name: "Tidecoil",
    gear: "Riptide",
    element: "water",
    temper: "plain",
    skills: ["water_attack", "razor_sharp", "constitution"],
  },
  {
    name: "Stormheron",
    gear: "Tempest",
    element: "thunder",
    temper: "keen",
    skills: ["thunder_attack", "critical_element", "latent_power"],
  },
  {
    name: "Rimehorn",
    gear: "Glacier",
    element: "ice",
    temper: "heavy",
    skills: ["ice_attack", "punishing_draw", "critical_draw"],
  },
  {
    name: "Mirefang",
    gear: "Fenlight",
    element: "poison",
    temper: "plain",
    skills: ["poison_attack", "peak_performance", "fortify"],
  },
  {
    name: "Ironjaw",
    gear: "Anvil",
    element: null,
    temper: "heavy",
    skills: ["handicraft", "guard", "offensive_guard"],
  },
  {
    name: "Lullmoth",
    gear: "Reverie",
    element: "sleep",
    temper: "keen",
    skills: ["recoil_down", "reload_speed", "ammo_up"],
  },
  {
    name: "Powdertail",
    gear: "Saltpetre",
    element: "blast",
    temper: "heavy",
    skills: ["artillery", "blast_attack", "heroics"],
  },
  {
    name: "Thornwasp",
    gear: "Bramble",
    element: "paralysis",
    temper: "plain",
    skills: ["pierce_up", "steadiness", "bow_charge_plus"],
  },
  {
    name: "Voidwyrm",
    gear: "Eclipse",
    element: "dragon",
    temper: "keen",
    skills: ["critical_boost", "masters_touch", "dragonheart"],
  },
];

const STARTS = [
  "Ash",
  "Briar",
  "Cliff",
  "Dune",
  "Fog",
  "Gale",
  "Hail",
  "Kelp",
  "Loam",
  "Moss",
  "Night",
  "Reef",
  "Sleet",
  "Tarn",
];
const ENDS = ["beak", "claw", "crest", "drake", "fin", "hide", "mane", "shell", "spine", "stalker", "tusk", "wing"];
const GEAR = ["Amber", "Basalt", "Cobalt", "Garnet", "Hollow", "Ivory", "Jasper", "Onyx", "Russet", "Sable", "Umber"];

/** The monsters above, then as many more as are asked for. */
export function monstersFor(count: number, random: Random): Monster[] {
  return Array.from({ length: count }, (_, index) => {
    const start = random.pick(STARTS);
    return (
      MONSTERS[index] ?? {
        name: `${start}${random.pick(ENDS)} ${index}`,
        gear: `${random.pick(GEAR)} ${start}`,
        element: random.chance(0.25) ? null : random.pick(AFFLICTIONS),
        temper: random.pick(MONSTERS).temper,
        skills: random.pick(MONSTERS).skills,
      }
    );
  });
}
