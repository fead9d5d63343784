export interface Item {
  id: string;
  name: string;
  price: number;
  /** The most that one pouch holds. */
  limit: number;
}

export const ITEMS: readonly Item[] = [
  { id: "potion", name: "Potion", price: 65, limit: 10 },
  { id: "antidote", name: "Antidote", price: 60, limit: 10 },
  { id: "ration", name: "Ration", price: 30, limit: 5 },
  { id: "trap", name: "Trap kit", price: 200, limit: 2 },
];
