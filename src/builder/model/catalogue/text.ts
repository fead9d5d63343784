import { getBOMEncoding } from "@exodus/bytes/encoding-browser.js";
import { CatalogueError } from "./problems";

/** A file's text: UTF-8, or what its byte order mark names. Throws a `CatalogueError` for anything else. */
export function decodeText(file: string, bytes: Uint8Array): string {
  const refusal = new CatalogueError([
    `${file}: the file is not UTF-8 text. Open it in your editor, choose Save As, and set the encoding to UTF-8.`,
  ]);
  let text: string;
  try {
    text = new TextDecoder(getBOMEncoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw refusal;
  }
  // Unmarked UTF-16 can pass for UTF-8 that is full of these.
  if (text.includes("\0")) throw refusal;
  return text;
}
