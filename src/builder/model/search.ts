/** Lower case, with no accents or apostrophes, and a space before each word. */
function fold(text: string): string {
  const plain = text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();
  return ` ${plain.replace(/[^\p{L}\p{N}+]+/gu, " ")} `;
}

/** "ii" should find "Blade II" but not "Blade III", and "1" not "10". */
const WHOLE_WORD = /^(?:\d+|ii|iii|iv)$/;
/** "ice" should not find "Slicer". A longer word may lie anywhere, as "claw" does in "Ironclaw". */
const WORD_START = /^[a-z]{1,3}$/;

export type Search<Row> = (rows: readonly Row[], query: string) => readonly Row[];

/**
 * Makes a search for the rows whose text has every word of the query, in any order.
 * A row's text is worked out when it is first searched, so opening a long list costs nothing.
 */
export function createSearch<Row extends object>(textOf: (row: Row) => string): Search<Row> {
  const texts = new WeakMap<Row, string>();
  return (rows, query) => {
    const words = fold(query)
      .split(" ")
      .filter(Boolean)
      .map((word) => (WHOLE_WORD.test(word) ? ` ${word} ` : WORD_START.test(word) ? ` ${word}` : word));
    if (words.length === 0) return rows;
    return rows.filter((row) => {
      const text = texts.get(row) ?? fold(textOf(row));
      texts.set(row, text);
      return words.every((word) => text.includes(word));
    });
  };
}

const collator = new Intl.Collator("en", { numeric: true });

/** A stable sort that works out each row's key once. */
export function sortRows<Row>(rows: readonly Row[], keyOf: (row: Row) => number | string, descending: boolean): Row[] {
  const direction = descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort(
      ({ key: a }, { key: b }) =>
        direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b))),
    )
    .map(({ row }) => row);
}
