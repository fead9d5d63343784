import { discountFor } from "./discounts";
import { ITEMS } from "./items";

export function subtotal(pouch) {
  return ITEMS.reduce((sum, item) => sum + item.price * (pouch[item.id] || 0), 0);
}

export function total(pouch) {
  return subtotal(pouch) - discountFor(pouch);
}
