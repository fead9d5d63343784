import { legacyHookDecode } from "@exodus/bytes/encoding-browser.js";

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return legacyHookDecode(bytes, encodingIfUnmarked(bytes));
}

function encodingIfUnmarked(bytes: Uint8Array): string {
  // JSON begins with an ASCII character, of which UTF-16 makes one byte 0.
  if (bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0) return "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}
