export interface Random {
  /** A whole number from `least` to `most`, both included. */
  int(least: number, most: number): number;
  pick<Item>(items: readonly Item[]): Item;
  chance(probability: number): boolean;
}

/** The same seed gives the same numbers everywhere: a linear congruential generator, read from its high bits. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  const next = (): number => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const int = (least: number, most: number): number => least + Math.floor(next() * (most - least + 1));
  return {
    int,
    pick: <Item>(items: readonly Item[]) => items[int(0, items.length - 1)] as Item,
    chance: (probability) => next() < probability,
  };
}

/** A link token of three or more characters. The game's have two at most, so a link never means other gear here. */
export function shareToken(index: number): string {
  return (36 ** 2 + index).toString(36);
}

export const NUMERALS: readonly string[] = ["I", "II", "III", "IV"];
