import { ITEMS } from "./items";

export function withQuantity(pouch, id, quantity) {
  const { limit } = ITEMS.find((item) => item.id === id);
  return { ...pouch, [id]: Math.max(0, Math.min(quantity, limit)) };
}
