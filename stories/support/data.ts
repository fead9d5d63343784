import type { Option } from "ttl-workbench";

export const elements: Option[] = [
  { value: "fire", label: "Fire", group: "Elements" },
  { value: "water", label: "Water", group: "Elements" },
  { value: "thunder", label: "Thunder", group: "Elements" },
  { value: "ice", label: "Ice", group: "Elements" },
  { value: "dragon", label: "Dragon", group: "Elements", disabled: true },
  { value: "poison", label: "Poison", group: "Statuses" },
  { value: "paralysis", label: "Paralysis", group: "Statuses" },
  { value: "sleep", label: "Sleep", group: "Statuses" },
];

export const dishes: Option[] = [
  { value: "acai", label: "Açaí bowl" },
  { value: "banh-mi", label: "Bánh mì" },
  { value: "creme-brulee", label: "Crème brûlée" },
  { value: "crepe", label: "Crêpe Suzette" },
  { value: "dango", label: "Dango", disabled: true },
  { value: "jalapeno", label: "Jalapeño poppers" },
  { value: "smorrebrod", label: "Smørrebrød" },
  { value: "spatzle", label: "Spätzle" },
];

const METALS = ["Amber", "Bone", "Copper", "Flint", "Iron", "Jade", "Onyx", "Silver"];

/** "Amber ore 1" and so on, in eight groups. */
export function manyOres(count: number): Option<number>[] {
  return Array.from({ length: count }, (_, index) => {
    const group = METALS[Math.floor((index * METALS.length) / count)] ?? "";
    return { value: index + 1, label: `${group} ore ${index + 1}`, group };
  });
}
