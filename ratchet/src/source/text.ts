import { readFileSync } from "node:fs";
import { getBOMEncoding, legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { Failure } from "../failure";

/** What the byte order mark says. A file without one is UTF-8. */
export type Encoding = ReturnType<typeof getBOMEncoding>;

export interface Text {
  /** Without the byte order mark, as the compiler counts offsets. */
  text: string;
  encoding: Encoding;
}

/** As tsc reads a file. */
export function decode(bytes: Buffer): Text {
  return { text: legacyHookDecode(bytes), encoding: getBOMEncoding(bytes) };
}

export function encode({ text, encoding }: Text): Buffer {
  const bytes = Buffer.from(encoding ? `\uFEFF${text}` : text, encoding?.startsWith("utf-16") ? "utf16le" : "utf8");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Malformed bytes are read as U+FFFD, so writing the text back would lose them. */
export function requireWritable(file: string): void {
  const bytes = readFileSync(file);
  if (!encode(decode(bytes)).equals(bytes))
    throw new Failure(`${file} is not valid UTF-8, so nothing was written. Save it as UTF-8, and run this again.`);
}

export function readText(file: string): Text {
  return decode(readFileSync(file));
}

export function lineEnding(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
}

/** Counted from 1. */
export function locate(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

export interface Replacement {
  start: number;
  end: number;
  text: string;
}

/** In the order in which they will stand. Insertions at one place keep the order in which they are given. */
export function inTextOrder<T extends Replacement>(replacements: readonly T[]): T[] {
  return replacements.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function replaceRanges(text: string, replacements: readonly Replacement[]): string {
  let result = "";
  let copied = 0;
  for (const change of inTextOrder(replacements)) {
    result += text.slice(copied, change.start) + change.text;
    copied = Math.max(copied, change.end);
  }
  return result + text.slice(copied);
}

/** Where the character at an offset stands after the replacements. */
export function shifted(offset: number, replacements: readonly Replacement[]): number {
  return replacements.reduce(
    (at, { start, end, text }) => (end <= offset ? at + text.length - (end - start) : at),
    offset,
  );
}

export const insertion = (at: number, text: string): Replacement => ({ start: at, end: at, text });

export const isJavaScript = (file: string): boolean => /\.(?:jsx|[cm]?js)$/i.test(file);
export const isSource = (file: string): boolean => /\.(?:[jt]sx|[cm]?[jt]s)$/i.test(file);
export const isDeclaration = (file: string): boolean => /\.d\.(?:[^./]+\.)?[cm]?ts$/i.test(file);
