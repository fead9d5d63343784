// Letters whose stroke or ligature is no combining mark, so that Unicode does not take them apart.
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ħ: "h",
  ı: "i",
  ς: "σ",
  "’": "'",
  "‘": "'",
  ʼ: "'",
};

/** Text as it is compared in a search: without case, accents, or Hebrew and Arabic vowel points. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g, "")
    .replace(/[ßæœøłđðþħıς’‘ʼ]/g, (letter) => PLAIN[letter] ?? letter);
}

/** Text without its case, but with its accents, however those were typed. */
export function lower(text: string): string {
  return text.normalize().toLowerCase();
}

/** Leaving accents out is only haste. Typing one is meant. */
export function hasAccents(text: string): boolean {
  return fold(text) !== lower(text);
}
