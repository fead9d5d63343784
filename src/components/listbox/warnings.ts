import type { Option } from "./types";

/** What is wrong with a field's options and values, in words for its developer. */
export function findMistakes(options: readonly Option<unknown>[], values: readonly unknown[]): string[] {
  const known = new Map<unknown, Option<unknown>>();
  const mistakes = new Map<string, string>();
  for (const option of options) {
    const twin = known.get(option.value);
    if (twin)
      mistakes.set(
        "twin",
        `"${twin.label}" and "${option.label}" have the same value, ${show(option.value)}, so choosing either marks both. Give each option a value of its own.`,
      );
    else known.set(option.value, option);
    if (typeof option.label !== "string")
      mistakes.set(
        "label",
        `the label of ${show(option.value)} is not a string. Keep labels plain text, and use renderOption for rich content.`,
      );
  }
  // An empty list is usually one that has not loaded yet, and "" is the usual way to write "nothing yet".
  const stray = options.length > 0 ? values.find((value) => value !== "" && !known.has(value)) : undefined;
  if (stray !== undefined)
    mistakes.set(
      "stray",
      `the value ${show(stray)} is not among its options, so it shows as not chosen. Pass one of the options' values, or null.`,
    );
  return [...mistakes.values()];
}

function show(value: unknown): string {
  return typeof value === "string" ? `"${value}"` : String(value);
}
