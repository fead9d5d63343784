/*
 * A print is a short sketch of some code, used only to recognise it under a new name. It ignores comments, layout,
 * order and import paths. Three letters hash the code with its names blanked, two give its number of distinct words,
 * and each further three stand for one word of a sample.
 */

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\p{L}\p{N}_$]+|[^\s;,()]/gu;
const WORD = /[\p{L}\p{N}_$]+/gu;
const KEYWORDS = new Set(
  `any as async await boolean break case catch class const continue default else export exports extends false for from
  function if import in interface let module new null number of require return static string switch this throw true try
  type typeof undefined var void while`.split(/\s+/),
);

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return (value ^ (value >>> 13)) >>> 0;
}

function spell(value: number, length: number): string {
  return Array.from({ length }, (_, place) => LETTERS[Math.floor(value / 52 ** place) % 52]).join("");
}

export interface Features {
  shape: string;
  /** In the order of their hashes, which makes the first few a fair sample. */
  words: Set<string>;
}

/** `ownName` is left out of the words, because it is what a rename changes. */
export function featuresOf(code: string, ownName = ""): Features {
  const words = new Set<number>();
  let shape = 0;
  let previous = "";
  for (const [token] of code.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    const isString = token.length > 1 && /^["']/.test(token);
    const isName = /^[\p{L}_$]/u.test(token) && !KEYWORDS.has(token);
    if (!isString || !/^(?:from|import|require)$/.test(previous)) {
      const content = isString ? token.slice(1, -1) : token;
      shape = (shape + hash(isName && (previous !== "." || token === ownName) ? "" : content)) >>> 0;
      if (isString || isName) for (const word of content.match(WORD) ?? []) if (word !== ownName) words.add(hash(word));
    }
    previous = token;
  }
  return { shape: spell(shape, 3), words: new Set([...words].sort((a, b) => a - b).map((word) => spell(word, 3))) };
}

export function printOf({ shape, words }: Features, sampleSize: number): string {
  return shape + spell(Math.min(words.size, 52 ** 2 - 1), 2) + [...words].slice(0, sampleSize).join("");
}

/** From 0 (nothing in common) to 1 (the same code). `allRenamed` accepts the same shape with no word in common. */
export function likeness(print: string, { shape, words }: Features, { allRenamed = false } = {}): number {
  const size = LETTERS.indexOf(print.charAt(3)) + 52 * LETTERS.indexOf(print.charAt(4));
  let found = 0;
  for (let at = 5; at < print.length; at += 3) if (words.has(print.slice(at, at + 3))) found++;
  const surviving = found && found / ((print.length - 5) / 3);
  const shared = Math.min(surviving * size, words.size);
  const overlap = shared && 0.4 * surviving + (0.6 * shared) / (size + words.size - shared);
  return print.startsWith(shape) && (allRenamed || overlap > 0 || size === 0) ? 0.8 + 0.2 * overlap : overlap;
}

/** Two letters for the code under an error, to tell a new error from older ones with the same scope and code. */
export function siteOf(code: string): string {
  return spell(hash(code.slice(0, 400).match(WORD)?.slice(0, 8).join(" ") ?? ""), 2);
}

function tokensOf(code: string): string[] {
  return [...code.matchAll(TOKEN)]
    .map(([token]) => token.replace(/^'(.*)'$/, '"$1"'))
    .filter((token) => !/^\/[/*]/.test(token));
}

/** Three letters that change with the code, but not with its comments or layout. */
export function codeHash(code: string): string {
  return spell(hash(tokensOf(code).join(" ")), 3);
}

/**
 * Two letters for an error that stay when the code under it is edited or its variables are renamed: they stand for the
 * message and the rest of the line. `keepsName` is for an error that is about the name itself.
 */
export function spotOf(text: string, start: number, end: number, message: string, keepsName: boolean): string {
  const since = (boundary: RegExp, most: number): string =>
    text
      .slice(Math.max(0, start - most), start)
      .split(boundary)
      .at(-1) ?? "";
  // A parameter without a type is known by its place in the list.
  if (/^(?:Rest p|P)arameter '.*' implicitly has/.test(message))
    return spell(hash(String(since(/\(/, 400).split(",").length)), 2);
  const before = since(/[\n\r\u2028\u2029]/, 200);
  const after = /^.*/.exec(text.slice(end, end + 200))?.[0] ?? "";
  const isVariable = (token: string, previous = ""): boolean =>
    /^[\p{L}_$]/u.test(token) && !KEYWORDS.has(token) && previous !== ".";
  const shape = (code: string): string[] =>
    tokensOf(code).map((token, at, all) => (isVariable(token, all[at - 1]) ? "_" : token));
  const [name = ""] = tokensOf(text.slice(start, end).replace(/^\.\.\./, ""));
  const said = !keepsName && isVariable(name, before.at(-1)) ? message.replaceAll(`'${name}`, "'") : message;
  // The type that lacks a member, and any suggestion, change with code that lies elsewhere.
  return spell(
    hash(
      [...shape(before), "@", ...shape(after), said.replace(/ (?:on type|Did you mean|Do you need)[^]*/, "")].join(" "),
    ),
    2,
  );
}
