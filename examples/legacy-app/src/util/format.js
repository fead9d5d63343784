export function formatPrice(amount) {
  return amount.toLocaleString("en") + "z";
}
