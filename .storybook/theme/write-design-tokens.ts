// The format of the Design Tokens Community Group, version 2025.10.
import { entriesOf, SCHEMES, TOKENS, type Theme, type TokenType, type Values } from "./tokens";
import { clamped, colourIn, computed, hexOf } from "./values";

/** The key under `$extensions` of what the format has no type for. */
export const EXTENSION = "ttl-workbench";

const CURVES: Record<string, number[]> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  "ease-in": [0.42, 0, 1, 1],
  "ease-out": [0, 0, 0.58, 1],
  "ease-in-out": [0.42, 0, 0.58, 1],
};

/** A group for light and one for dark, each with its changed tokens under their names without "--ttl-". */
export function writeDesignTokens(theme: Theme): string {
  return `${JSON.stringify(Object.fromEntries(SCHEMES.map((scheme) => [scheme, groupOf(theme[scheme])])), null, 2)}\n`;
}

function groupOf(values: Values): object {
  const entries = entriesOf(values).map(([name, value]) => {
    const { type, description } = TOKENS[name];
    if (type === "scheme") return ["$extensions", { [EXTENSION]: { scheme: value } }];
    return [name.replace("--ttl-", ""), { $type: type, $value: WRITERS[type](value), $description: description }];
  });
  return Object.fromEntries(entries);
}

const WRITERS: Record<Exclude<TokenType, "scheme">, (value: string) => unknown> = {
  color: colourOf,
  dimension: measureOf,
  duration: measureOf,
  number: Number,
  cubicBezier: (value) => CURVES[value] ?? value.slice("cubic-bezier(".length, -1).split(",").map(Number),
  fontFamily: (value) =>
    [...computed("font-family", value).matchAll(/"((?:[^"\\]|\\.)*)"|[^,\s][^,]*/g)].map(
      ([whole, quoted]) => quoted?.replace(/\\(.)/g, "$1") ?? whole,
    ),
  shadow: shadowsOf,
};

function measureOf(value: string): object {
  return { value: parseFloat(value), unit: value.replace(/^[^a-z]+/, "") };
}

function colourOf(value: string): object {
  const { components, alpha } = colourIn("srgb", value);
  const fitsSrgb = components.every((each) => Math.abs(each - clamped(each)) < 0.001);
  return {
    colorSpace: fitsSrgb ? "srgb" : "oklch",
    components: fitsSrgb ? components.map(clamped) : colourIn("oklch", value).components,
    alpha,
    hex: hexOf(components),
  };
}

/** The browser spells each as its colour, four lengths in pixels, and perhaps "inset". */
function shadowsOf(value: string): object[] {
  const text = computed("box-shadow", value === "none" ? "0 0 transparent" : value);
  return [...text.matchAll(/(\w+\([^)]*\)) (\S+) (\S+) (\S+) (\S+px)( inset)?/g)].map(([, colour = "", ...parts]) => {
    const [offsetX, offsetY, blur, spread] = parts.slice(0, 4).map(measureOf);
    return { color: colourOf(colour), offsetX, offsetY, blur, spread, ...(parts[4] && { inset: true }) };
  });
}
