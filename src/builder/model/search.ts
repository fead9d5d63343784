import { foldText } from "ttl-workbench";

/** The words of a text, folded as the library's lists fold theirs. A number is a word even where no space sets it off. */
function wordsOf(text: string): string[] {
  const plain = foldText(text).replaceAll("'", "").replaceAll("&", " and ");
  return plain.match(/[\p{L}\p{M}]+|\p{N}+|\+/gu) ?? [];
}

const NUMERALS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];
/** Gear is numbered "II", and players type "2". */
const asNumeral = (word: string): string => NUMERALS[Number(word) - 1] ?? word;

/** "ii" should find "Blade II" but not "Blade III", and "1" not "10". */
const WHOLE_WORD = /^(?:\d+|ii|iii|iv)$/;
/** "ice" should not find "Slicer". A longer word may lie anywhere, as "claw" does in "Ironclaw". */
const WORD_START = /^[a-z]{1,3}$/;

/** How well a folded text holds a word: 3 as a whole word, 2 at the start of one, 1 inside one and 0 not at all. */
function matcherOf(word: string): (text: string) => number {
  const [whole, numeral, start] = [` ${word} `, ` ${asNumeral(word)} `, ` ${word}`];
  if (WHOLE_WORD.test(word)) return (text) => (text.includes(whole) || text.includes(numeral) ? 3 : 0);
  const inside = WORD_START.test(word) ? 0 : 1;
  return (text) => (!text.includes(word) ? 0 : text.includes(whole) ? 3 : text.includes(start) ? 2 : inside);
}

/** No field has more words than this that anyone types out. */
const LONGEST_PHRASE = 6;

/** Each run of the query's words, as it would stand in a folded text if it were the whole of a field. */
function phrasesOf(words: string[]): string[] {
  const runs = [words, words.map(asNumeral)].flatMap((spelling) =>
    spelling.flatMap((_, from) =>
      spelling.slice(from, from + LONGEST_PHRASE).map((_, more) => spelling.slice(from, from + more + 1)),
    ),
  );
  return [...new Set(runs.map((run) => foldedText([run.join(" ")])))];
}

const foldedText = (fields: readonly string[]): string => `| ${fields.join(" | ")} |`;

/** The best matches come first, unless `keepOrder` is set. */
export type Search<Row> = (rows: readonly Row[], query: string, keepOrder?: boolean) => readonly Row[];

/**
 * Makes a search for the rows whose text has every word of the query, in any order. A text may be a list of fields,
 * such as a name and a type, and a row ranks higher for each field that the query spells out.
 * A row's text is worked out when it is first searched, so opening a long list costs nothing.
 */
export function createSearch<Row extends object>(textOf: (row: Row) => string | readonly string[]): Search<Row> {
  const texts = new WeakMap<Row, string>();
  // Most fields, such as a type or a tree, are shared by many rows.
  const foldedFields = new Map<string, string>();
  function foldField(field: string): string {
    const folded = foldedFields.get(field) ?? wordsOf(field).join(" ");
    foldedFields.set(field, folded);
    return folded;
  }
  function foldedTextOf(row: Row): string {
    const known = texts.get(row);
    if (known !== undefined) return known;
    const fields = textOf(row);
    const text = foldedText((typeof fields === "string" ? [fields] : fields).map(foldField));
    texts.set(row, text);
    return text;
  }
  return (rows, query, keepOrder = false) => {
    const words = wordsOf(query);
    if (words.length === 0) return rows;
    const matchers = words.map(matcherOf);
    const phrases = phrasesOf(words);
    const found: { row: Row; score: number }[] = [];
    for (const row of rows) {
      const text = foldedTextOf(row);
      if (!matchers.every((match) => match(text) > 0)) continue;
      let score = 0;
      for (const match of matchers) score += match(text);
      for (const phrase of phrases) if (text.includes(phrase)) score++;
      found.push({ row, score });
    }
    if (!keepOrder) found.sort((a, b) => b.score - a.score);
    return found.map(({ row }) => row);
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
