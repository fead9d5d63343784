import {
  Activity,
  Axe,
  Bomb,
  BowArrow,
  Bug,
  createLucideIcon,
  Crosshair,
  Droplet,
  Flame,
  Footprints,
  Hammer,
  Hand,
  HardHat,
  Moon,
  Music,
  Orbit,
  Shield,
  Shirt,
  Skull,
  Snowflake,
  Sword,
  Swords,
  Zap,
  type LucideIcon,
} from "lucide-react";
import type { Affliction, Part, WeaponType } from "../../model";

const Belt = createLucideIcon("belt", [
  ["rect", { x: "8", y: "7", width: "8", height: "10", rx: "2", key: "buckle" }],
  ["path", { d: "M8 9H2v6h6m8-6h6v6h-6m-4-3h4", key: "strap" }],
]);

export const PART_ICONS: Record<Part, LucideIcon> = {
  head: HardHat,
  chest: Shirt,
  arms: Hand,
  waist: Belt,
  legs: Footprints,
};

export const WEAPON_ICONS: Record<WeaponType, LucideIcon> = {
  greatsword: Sword,
  longsword: Sword,
  swordandshield: Sword,
  dualblades: Swords,
  lance: Shield,
  gunlance: Shield,
  hammer: Hammer,
  huntinghorn: Music,
  switchaxe: Axe,
  chargeblade: Axe,
  insectglaive: Bug,
  lightbowgun: Crosshair,
  heavybowgun: Crosshair,
  bow: BowArrow,
};

export const AFFLICTION_ICONS: Record<Affliction, LucideIcon> = {
  fire: Flame,
  water: Droplet,
  thunder: Zap,
  ice: Snowflake,
  dragon: Orbit,
  poison: Skull,
  paralysis: Activity,
  sleep: Moon,
  blast: Bomb,
};
