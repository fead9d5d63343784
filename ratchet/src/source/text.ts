import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";

export type Encoding = "utf8" | "utf8-bom" | "utf16le" | "utf16be" | "latin1";

export interface Text {
  /** Without the byte order mark, as the compiler counts offsets. */
  text: string;
  encoding: Encoding;
}

/** Through `Buffer`, because a `TextDecoder` replaces what is malformed, and an edit must keep it. */
export function decode(bytes: Buffer): Text {
  const marked = getBOMEncoding(bytes);
  if (marked === "utf-8") return { text: bytes.toString("utf8", 3), encoding: "utf8-bom" };
  if (marked === "utf-16le") return { text: bytes.toString("utf16le", 2), encoding: "utf16le" };
  if (marked === "utf-16be") {
    const wholeUnits = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
    return { text: wholeUnits.swap16().toString("utf16le"), encoding: "utf16be" };
  }
  // Latin-1 maps every byte to a character and back, so a file in any other code page survives an edit.
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(encoding), encoding };
}

export function encode({ text, encoding }: Text): Buffer {
  if (encoding === "utf8" || encoding === "latin1") return Buffer.from(text, encoding);
  if (encoding === "utf8-bom") return Buffer.from(`\uFEFF${text}`);
  const bytes = Buffer.from(`\uFEFF${text}`, "utf16le");
  return encoding === "utf16be" ? bytes.swap16() : bytes;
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
