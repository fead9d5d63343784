export function median(values: readonly number[]): number {
  if (values.length === 0) throw new RangeError("There are no samples to take a median of.");
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

/** `items` starting from another place each round, and backwards every other, so that none always follows the same one. */
export function rotated<Item>(items: readonly Item[], round: number): Item[] {
  const at = round % items.length;
  const order = [...items.slice(at), ...items.slice(0, at)];
  return round % 2 === 0 ? order : order.reverse();
}

/** A Markdown table that also reads well in a terminal. The first row is the heading. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? "").padEnd(width)).join(" | ")} |`;
  const [heading = [], ...body] = rows;
  return [heading, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}
