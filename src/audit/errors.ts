import { stripVTControlCharacters } from "node:util";

/** A problem that the message explains in full, so no stack is shown. */
export class UsageError extends Error {}

export function firstLine(message: string): string {
  return stripVTControlCharacters(message).trim().split("\n")[0] ?? "";
}

/** A story or a page that cannot be audited, for a reason of its own. */
export class NotLoaded extends Error {}
export class Stalled extends Error {}
export class Crashed extends Error {}
