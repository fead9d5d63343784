import { ELEMENTS, PARTS, recordOf, type ArmourSet, type Part } from "../model";
import type { Monster } from "./monsters";
import { shareToken, type Random } from "./random";

const NOUNS: Record<Part, string> = {
  head: "Helm",
  chest: "Cuirass",
  arms: "Bracers",
  waist: "Tassets",
  legs: "Sabatons",
};
const SLOTS = { low: [[], [1], [1]], high: [[2], [3], [1, 1], [2, 1], [2, 2], [2, 1, 1]] };

/** A monster's low-rank and high-rank sets. */
export function armourSets(monster: Monster, index: number, random: Random): ArmourSet[] {
  const weakness = random.pick(ELEMENTS.filter((element) => element !== monster.element));
  const resist = recordOf(ELEMENTS, (element) =>
    element === monster.element ? 3 : element === weakness ? -3 : random.int(-1, 1),
  );
  return (["low", "high"] as const).map((rank, step) => {
    const id = 2 * index + step + 1;
    const suffix = rank === "high" ? " S" : "";
    return {
      id,
      shareId: shareToken(id),
      name: monster.gear + suffix,
      alias: monster.name,
      rank,
      rarity: 2 + 3 * step + random.int(0, 1),
      defence: 14 + 42 * step + 2 * random.int(0, 9),
      resist,
      pieces: recordOf(PARTS, (part, at) => {
        const [main = "", ...others] = monster.skills;
        const extra = others[at % others.length];
        const skills = { [main]: 1 + step * Number(at % 2 === 0), ...(rank === "high" && extra && { [extra]: 1 }) };
        return { name: `${monster.gear} ${NOUNS[part]}${suffix}`, slots: random.pick(SLOTS[rank]), skills };
      }),
    };
  });
}
