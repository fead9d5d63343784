// Reads the format of the Design Tokens Community Group: version 2025.10, and the drafts whose values were text.
import { isTokenName, SCHEMES, TOKENS, type Theme, type TokenName, type TokenType } from "./tokens";
import { checkedValue, hexOf } from "./values";
import { EXTENSION } from "./write-design-tokens";

type Json = Record<string, unknown>;
const isObject = (value: unknown): value is Json => typeof value === "object" && !!value && !Array.isArray(value);

interface FileToken {
  type: unknown;
  value: unknown;
}

/** Throws, with a line for each problem. Tokens outside the two groups serve only as the targets of aliases. */
export function readDesignTokens(text: string): Theme {
  const file = parse(text);
  if (!isObject(file) || !SCHEMES.some((scheme) => isObject(file[scheme]))) {
    throw new Error("It has no group called “light” or “dark”. Download a theme to see the form.");
  }
  const tokens = new Map(tokensIn(file, []));
  const theme: Theme = { light: {}, dark: {} };
  const problems: string[] = [];
  for (const [path, token] of tokens) {
    const [group, ...rest] = path.split(".");
    const scheme = SCHEMES.find((each) => each === group);
    if (!scheme) continue;
    try {
      const name = `--ttl-${rest.filter((part) => part !== "$root").join("-")}`;
      if (!isTokenName(name)) throw new Error(`There is no token ${name}.`);
      if (theme[scheme][name]) throw new Error(`${name} is given twice.`);
      theme[scheme][name] = valueOf(name, token, tokens);
    } catch (error) {
      problems.push(`${path}: ${(error as Error).message}`);
    }
  }
  if (problems.length > 0) throw new Error(problems.slice(0, 10).join("\n"));
  return theme;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`It is not JSON: ${(error as Error).message}`, { cause: error });
  }
}

/** By their paths, as aliases spell them. A token with no `$type` has its group's. */
function tokensIn(node: unknown, path: string[], groupType?: unknown): [string, FileToken][] {
  if (!isObject(node)) return [[path.join("."), { type: groupType, value: undefined }]];
  const type = node.$type ?? groupType;
  if ("$value" in node) return [[path.join("."), { type, value: node.$value }]];
  if ("$extends" in node || "$ref" in node) {
    throw new Error(`${path.join(".")}: $extends and $ref are not read. Use aliases, such as "{brand.blue}".`);
  }
  const own = isObject(node.$extensions) ? node.$extensions[EXTENSION] : undefined;
  const extra = Object.entries(isObject(own) ? own : {}).map(([key, $value]) => [key, { $type: key, $value }] as const);
  return [...Object.entries(node).filter(([key]) => key === "$root" || !key.startsWith("$")), ...extra].flatMap(
    ([key, child]) => tokensIn(child, [...path, key], type),
  );
}

function valueOf(name: TokenName, { type, value }: FileToken, tokens: Map<string, FileToken>): string {
  const expected = TOKENS[name].type;
  if (value === undefined) throw new Error("It has no $value.");
  if (type !== undefined && type !== expected) {
    throw new Error(`Its $type is ${JSON.stringify(type)}, and should be "${expected}".`);
  }
  const follow: Follow = (part) => resolved(part, tokens);
  const plain = follow(value);
  const css = typeof plain === "string" && expected !== "fontFamily" ? plain : READERS[expected](plain, follow);
  if (css === undefined) throw new Error(`${JSON.stringify(plain).slice(0, 80)} is not a ${expected} value.`);
  return checkedValue(name, css);
}

function resolved(value: unknown, tokens: Map<string, FileToken>, trail: string[] = []): unknown {
  const path = typeof value === "string" ? /^\{(.+)\}$/.exec(value)?.[1] : undefined;
  if (path === undefined) return value;
  const target = tokens.get(path)?.value;
  if (target === undefined) throw new Error(`The alias {${path}} names no token.`);
  if (trail.includes(path)) throw new Error(`The alias {${path}} leads back to itself.`);
  return resolved(target, tokens, [...trail, path]);
}

/** Replaces an alias by its target's value. */
type Follow = (value: unknown) => unknown;

/** Each gives CSS, which is checked afterwards, or undefined for a value of the wrong shape. */
const READERS: Record<TokenType, (value: unknown, follow: Follow) => string | undefined> = {
  color: colourOf,
  dimension: measureOf,
  duration: measureOf,
  number: (value) => (typeof value === "number" ? String(value) : undefined),
  scheme: () => undefined,
  cubicBezier: (value) => (Array.isArray(value) ? `cubic-bezier(${value.join(", ")})` : undefined),
  fontFamily: (value, follow) =>
    joined(
      [value].flat().map((each) => fontOf(follow(each), Array.isArray(value))),
      ", ",
    ),
  shadow: (value, follow) =>
    joined(
      [value]
        .flat()
        .flatMap(follow)
        .map((each) => shadowOf(each, follow)),
      ", ",
    ),
};

function joined(parts: (string | undefined)[], separator: string): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join(separator);
}

function measureOf(value: unknown): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value);
  const isMeasure = isObject(value) && typeof value.value === "number" && typeof value.unit === "string";
  return isMeasure ? `${String(value.value)}${String(value.unit)}` : undefined;
}

/** A name of one word stays bare, as a generic family must. So does a whole CSS list, which some tools write. */
function fontOf(name: unknown, isInList: boolean): string | undefined {
  if (typeof name !== "string") return undefined;
  if (/^-?[a-z][\w-]*$/i.test(name) || (!isInList && /[,"]/.test(name))) return name;
  return name.includes('"') ? `'${name}'` : `"${name}"`;
}

function colourOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (!isObject(value)) return undefined;
  const { colorSpace: space, components, alpha = 1 } = value;
  if (typeof space !== "string" || !Array.isArray(components) || components.length !== 3) return undefined;
  if (typeof alpha !== "number" || !components.every((each) => typeof each === "number" || each === "none"))
    return undefined;
  const opacity = alpha === 1 ? "" : ` / ${alpha}`;
  const isWholeByte = (each: number): boolean =>
    each >= 0 && each <= 1 && Math.abs(each * 255 - Math.round(each * 255)) < 0.15;
  if (space === "srgb" && components.every(isWholeByte)) {
    return opacity ? `rgb(${components.map((each) => Math.round(each * 255)).join(" ")}${opacity})` : hexOf(components);
  }
  const parts = components.join(" ") + opacity;
  return /^(hsl|hwb|(ok)?l(ab|ch))$/.test(space) ? `${space}(${parts})` : `color(${space} ${parts})`;
}

function shadowOf(value: unknown, follow: Follow): string | undefined {
  if (!isObject(value)) return undefined;
  const lengths = [value.offsetX, value.offsetY, value.blur, value.spread].map((each) => measureOf(follow(each)));
  return joined([...(value.inset === true ? ["inset"] : []), ...lengths, colourOf(follow(value.color))], " ");
}
