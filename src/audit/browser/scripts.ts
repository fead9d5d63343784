import { readFileSync } from "node:fs";
import path from "node:path";

const texts = new Map<string, string>();

/** A script for pages, which the build puts beside the command. */
export function scriptOf(name: "audit-page" | "late-page" | "shots-page" | "axe"): string {
  const text = texts.get(name) ?? readFileSync(path.join(import.meta.dirname, `${name}.js`), "utf8");
  texts.set(name, text);
  return text;
}
