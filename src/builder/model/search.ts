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

/** A row whose name is the query comes first. The best of the others follow, unless `keepOrder` is set. */
export type Search<Row> = (rows: readonly Row[], query: string, keepOrder?: boolean) => readonly Row[];

/** What a row is found by: its name, and then others such as its type. */
type Fields = readonly [name: string, ...others: string[]];

interface Folded {
  name: string;
  text: string;
}

/** In order of weight. For each, more is better. */
interface Rank {
  /** How exactly the query is the name. */
  exact: number;
  /** How little is left to type of a name that begins with the query. */
  begins: number;
  inFields: number;
  inName: number;
}

const byExactness = (a: Rank, b: Rank): number => b.exact - a.exact;
const byRank = (a: Rank, b: Rank): number =>
  b.exact - a.exact || b.begins - a.begins || b.inFields - a.inFields || b.inName - a.inName;

/**
 * Makes a search for the rows whose fields have every word of the query, in any order.
 * A row's text is worked out when it is first searched, so opening a long list costs nothing.
 */
export function createSearch<Row extends object>(fieldsOf: (row: Row) => Fields): Search<Row> {
  const foldedRows = new WeakMap<Row, Folded>();
  // Most fields, such as a type or a tree, are shared by many rows.
  const foldedFields = new Map<string, string>();
  function foldField(field: string): string {
    const folded = foldedFields.get(field) ?? wordsOf(field).join(" ");
    foldedFields.set(field, folded);
    return folded;
  }
  function foldRow(row: Row): Folded {
    const known = foldedRows.get(row);
    if (known) return known;
    const fields = fieldsOf(row).map(foldField);
    const folded = { name: ` ${fields[0]} `, text: foldedText(fields) };
    foldedRows.set(row, folded);
    return folded;
  }
  return (rows, query, keepOrder = false) => {
    const words = wordsOf(query);
    if (words.length === 0) return rows;
    const matchers = words.map(matcherOf);
    const phrases = phrasesOf(words);
    const spellings = [words, words.map(asNumeral)].map((spelling) => ` ${spelling.join(" ")} `);
    const scoreOf = (text: string): number => matchers.reduce((score, match) => score + match(text), 0);

    function exactness(row: Row, name: string): number {
      if (!spellings.includes(name)) return 0;
      // Two names may differ only in what folding takes away.
      if (fieldsOf(row)[0].toLowerCase() === query.trim().toLowerCase()) return 3;
      return name === spellings[0] ? 2 : 1;
    }
    const found: (Rank & { row: Row })[] = [];
    for (const row of rows) {
      const { name, text } = foldRow(row);
      if (!matchers.every((match) => match(text) > 0)) continue;
      // One word is more likely a type, as "bow" is, than the start of a name.
      const beginsName = words.length > 1 && spellings.some((spelling) => name.startsWith(spelling));
      found.push({
        row,
        exact: exactness(row, name),
        begins: beginsName ? 1 / name.split(" ").length : 0,
        inFields: scoreOf(text) + phrases.filter((phrase) => text.includes(phrase)).length,
        inName: scoreOf(name),
      });
    }
    return found.sort(keepOrder ? byExactness : byRank).map(({ row }) => row);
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
