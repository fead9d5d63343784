// @ts-nocheck
import { total } from "../model/prices";
import { formatPrice } from "../util/format";

export function Total({ pouch }: { pouch: Record<string, number> }) {
  return <p role="status">Total: {formatPrice(total(pouch))}</p>;
}
