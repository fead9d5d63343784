// The browser reads every value, so that the editor, the check of contrast and the files agree with the page.
import { isTokenName, SCHEMES, TOKENS, type Theme, type TokenName, type TokenType, type Values } from "./tokens";

/** `form` keeps a value to what a Design Tokens file can hold. */
const GRAMMAR: Record<TokenType, { property: string; form?: RegExp; expected: string }> = {
  color: { property: "color", expected: "a colour, such as #0b7285" },
  shadow: { property: "box-shadow", expected: "a shadow with its colour, such as 0 4px 12px #0003" },
  fontFamily: { property: "font-family", expected: 'a list of fonts, such as "Source Sans 3", sans-serif' },
  dimension: { property: "width", form: /^[\d.]+(px|rem)$/, expected: "a length in px or rem, such as 8px" },
  duration: { property: "transition-duration", form: /^[\d.]+m?s$/, expected: "a time, such as 160ms" },
  cubicBezier: {
    property: "transition-timing-function",
    form: /^(linear|ease(-in)?(-out)?|cubic-bezier\([-\d., ]+\))$/,
    expected: "a curve, such as ease-out or cubic-bezier(0.2, 0.8, 0.2, 1)",
  },
  number: { property: "z-index", form: /^\d+$/, expected: "a whole number" },
  scheme: { property: "color-scheme", form: /^(light|dark)$/, expected: "light or dark" },
};

const LONGEST = 500;
/** The browser accepts anything that has one of these, and finds out later. */
const UNCHECKABLE = /\\|(var|env|attr|if|--[\w-]*)\(|^(inherit|initial|unset|revert(-layer)?)$/i;

export function computed(property: string, value: string, around = ""): string {
  const probe = document.createElement("i");
  probe.style.cssText = `display: none; ${around}`;
  const inner = probe.appendChild(document.createElement("i"));
  inner.style.setProperty(property, value);
  document.documentElement.append(probe);
  const result = getComputedStyle(inner).getPropertyValue(property);
  probe.remove();
  return result;
}

/** Such as `currentcolor` or `1em`. */
function dependsOnPlace(property: string, value: string): boolean {
  const here = computed(property, value, "color: red; font-size: 10px; color-scheme: light");
  return here !== computed(property, value, "color: blue; font-size: 20px; color-scheme: dark");
}

/** An open bracket, quote or comment is forgiven at the end of a text, but would swallow the rest of a stylesheet. */
function isClosed(value: string): boolean {
  const style = document.createElement("i").style;
  style.cssText = `--value: ${value}; --next: 1`;
  return style.getPropertyValue("--next") === "1";
}

/** The value as the theme keeps it. Throws if it is not of the token's type. */
export function checkedValue(name: TokenName, text: string): string {
  const { type } = TOKENS[name];
  const { property, form, expected } = GRAMMAR[type];
  const value = withImpliedParts(type, text.trim().replace(/;$/, ""));
  const isValid =
    value.length <= LONGEST &&
    (form?.test(value) ?? true) &&
    !UNCHECKABLE.test(value) &&
    CSS.supports(property, value) &&
    isClosed(value) &&
    !dependsOnPlace(property, value);
  if (!isValid) throw new Error(`“${text.slice(0, 60)}” is not ${expected}.`);
  return value;
}

/** Design tools show lengths with no unit, and colours with no "#". */
function withImpliedParts(type: TokenType, value: string): string {
  if (type === "color" && /^([\da-f]{6}|[\da-f]{8})$/i.test(value)) return `#${value}`;
  if (!/^[\d.]+$/.test(value)) return value;
  return value + (type === "dimension" ? "px" : type === "duration" ? "ms" : "");
}

/** Throws unless `data` is a theme. */
export function checkedTheme(data: unknown): Theme {
  const [light = {}, dark = {}] = SCHEMES.map((scheme): Values => {
    const values: unknown = Reflect.get(Object(data), scheme);
    if (typeof values !== "object" || !values) throw new Error(`It has no ${scheme} tokens.`);
    const entries = Object.entries(values).map(([name, value]) => {
      if (!isTokenName(name)) throw new Error(`There is no token “${name.slice(0, 60)}”.`);
      return [name, checkedValue(name, String(value))];
    });
    return Object.fromEntries(entries);
  });
  return { light, dark };
}

export interface Colour {
  components: number[];
  alpha: number;
}

/** In sRGB, a colour of a wider gamut has components beyond 0 and 1. */
export function colourIn(space: "srgb" | "oklch", value: string): Colour {
  const text = computed("color", `color-mix(in ${space}, ${value}, ${value})`);
  const [first = 0, second = 0, third = 0, alpha = 1] = (text.match(/none|-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(
    (part) => Number(part) || 0,
  );
  return { components: [first, second, third], alpha };
}

export const clamped = (component: number): number => Math.min(1, Math.max(0, component));

export function hexOf(components: number[]): string {
  return `#${components
    .map((each) =>
      Math.round(clamped(each) * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}
