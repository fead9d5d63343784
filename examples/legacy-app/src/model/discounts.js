// @ts-check
import { subtotal } from "./prices";

const RULE = {};
RULE.from = 1000;
RULE.share = 0.1;

export function discountFor(pouch) {
  const amount = subtotal(pouch);
  return amount >= RULE.from ? Math.round(amount * RULE.share) : 0;
}
