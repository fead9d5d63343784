import { stripVTControlCharacters } from "node:util";

/** A problem that the message explains in full, so no stack is shown. */
export class UsageError extends Error {}

export function firstLine(message: string): string {
  return stripVTControlCharacters(message).trim().split("\n")[0] ?? "";
}
