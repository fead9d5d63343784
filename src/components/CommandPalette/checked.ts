import type { Command } from "./types";

/** Commands as their type promises them. What `condition && command` leaves behind is skipped. */
export function checked(commands: readonly Command[], source: string): Command[] {
  if (!Array.isArray(commands))
    throw new TypeError(`CommandPalette: ${source} must be an array of { label, onSelect }.`);
  const present = (commands as Command[]).filter(Boolean);
  if (present.every(({ label }) => typeof label === "string")) return present;
  throw new TypeError(`CommandPalette: in ${source}, each label must be a string. Use renderCommand for rich content.`);
}
