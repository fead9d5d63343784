import { useEffect, useMemo, useState } from "react";
import type { Option } from "./types";

interface Checked {
  options: readonly Option<unknown>[];
}

/** Tells the developer of each mistake in a field's props, once. Call it only in development. */
export function useWarnings(name: string, given: Checked, checked: Checked, strays: readonly unknown[]): void {
  const [said] = useState(() => new Set<string>());
  const inOptions = useMemo(() => [badEntry(given.options), twins(checked.options)], [given.options, checked.options]);
  useEffect(() => {
    for (const mistake of [...inOptions, ...ignoredProps(given, checked), stray(strays)]) {
      if (!mistake || said.has(mistake)) continue;
      console.warn(`${name}: ${mistake}`);
      said.add(mistake);
    }
  });
}

function badEntry(entries: readonly unknown[]): string | undefined {
  for (const [index, entry] of entries.entries()) {
    if (!entry || typeof entry !== "object") continue;
    if (!("value" in entry)) return `options[${index}] has no value. Each option is { value, label }.`;
    const { value, label } = entry as Record<string, unknown>;
    if (typeof label !== "string" && typeof label !== "number")
      return `in options, the label of ${show(value)} is not a string. Keep labels plain text, and use renderOption for rich content.`;
  }
  return undefined;
}

function twins(options: readonly Option<unknown>[]): string | undefined {
  const labels = new Map<unknown, string>();
  for (const { value, label } of options) {
    if (labels.has(value))
      return `"${labels.get(value)}" and "${label}" have the same value, ${show(value)}, so choosing either marks both. Give each option a value of its own.`;
    labels.set(value, label);
  }
  return undefined;
}

function ignoredProps(given: object, checked: object): string[] {
  const ignored = Object.entries(given).filter(([prop, value]) => value && !(prop in checked));
  return ignored.map(([prop]) => `${prop} must be a function, so it is ignored.`);
}

function stray([value]: readonly unknown[]): string | undefined {
  if (value === undefined) return undefined;
  const advice =
    typeof value === "object"
      ? "Objects are compared by identity: if yours are made anew, pass toKey."
      : "Pass one of the options' values, or null.";
  return `the value ${show(value)} is not among its options, so it is shown with no label. ${advice}`;
}

function show(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  return value && typeof value === "object" ? "{…}" : String(value);
}
