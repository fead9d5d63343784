import { SCHEMES, type Scheme, type Theme, type TokenName, type Values } from "./tokens";
import { clamped, colourIn } from "./values";

/** WCAG 2.2, level AA: criteria 1.4.3 and 1.4.11. */
const LEAST = { text: 4.5, mark: 3 };

type Short<Name> = Name extends `--ttl-color-${infer Rest}` ? Rest : never;
type ColourName = Short<TokenName>;

/** What the stylesheet draws on what. */
const PAIRS: [front: ColourName, backs: ColourName[], kind: keyof typeof LEAST][] = [
  ["on-accent", ["accent"], "text"],
  ["on-danger", ["danger"], "text"],
  ["on-highlight", ["highlight"], "text"],
  ["text", ["surface", "page", "sunken"], "text"],
  ["muted", ["surface", "page"], "text"],
  ["accent", ["surface"], "text"],
  ["danger", ["surface", "page"], "text"],
  ["success", ["surface"], "mark"],
  ["warning", ["surface"], "mark"],
  ["focus", ["surface", "page", "highlight"], "mark"],
  ["control-border", ["surface", "page"], "mark"],
];

export interface WeakPair {
  scheme: Scheme;
  front: TokenName;
  back: TokenName;
  /** Rounded down, so that a pair that fails never shows the figure that passes. */
  ratio: number;
  least: number;
}

export function weakPairs(theme: Theme, defaults: Theme): WeakPair[] {
  return SCHEMES.flatMap((scheme) => {
    const values = { ...defaults[scheme], ...theme[scheme] };
    return PAIRS.flatMap(([front, backs, kind]) =>
      backs.map((back): WeakPair => {
        const beneath: ColourName[] = back === "page" ? [] : back === "surface" ? ["page"] : ["page", "surface"];
        const layers = [...beneath, back];
        const [a, b] = [luminanceOf(layers, values), luminanceOf([...layers, front], values)];
        const ratio = Math.floor((100 * (Math.max(a, b) + 0.05)) / (Math.min(a, b) + 0.05)) / 100;
        return { scheme, front: `--ttl-color-${front}`, back: `--ttl-color-${back}`, ratio, least: LEAST[kind] };
      }),
    ).filter(({ ratio, least }) => ratio < least);
  });
}

/** Of these colours painted one over another, since any of them may be translucent. */
function luminanceOf(layers: ColourName[], values: Values): number {
  let paint = values["--ttl-scheme"] === "dark" ? [0, 0, 0] : [1, 1, 1];
  for (const layer of layers) {
    const { components, alpha } = colourIn("srgb", values[`--ttl-color-${layer}`] ?? "transparent");
    paint = paint.map((under, at) => clamped(components[at] ?? 0) * alpha + under * (1 - alpha));
  }
  const [red = 0, green = 0, blue = 0] = paint.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
