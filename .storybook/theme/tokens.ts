/** The types of the Design Tokens format, and `scheme`, for which it has none. */
export type TokenType =
  "color" | "shadow" | "fontFamily" | "dimension" | "duration" | "cubicBezier" | "number" | "scheme";

export interface Token {
  type: TokenType;
  description: string;
  /** The ends of its slider, in pixels. */
  range?: [min: number, max: number];
  /** The compact density has a value of its own. */
  byDensity?: boolean;
  /** What the stylesheet raises it to on a touch screen. */
  onTouch?: string;
}

const colour = (description: string): Token => ({ type: "color", description });
const length = (description: string, min: number, max: number): Token => ({
  type: "dimension",
  description,
  range: [min, max],
});

/** Every token of the stylesheet. Their values are read from there. */
export const TOKENS = {
  "--ttl-color-accent": colour("Primary buttons and links"),
  "--ttl-color-on-accent": colour("Text on primary buttons"),
  "--ttl-color-highlight": colour("Behind the active row"),
  "--ttl-color-on-highlight": colour("Text in the active row"),
  "--ttl-color-focus": colour("The focus ring"),
  "--ttl-color-page": colour("The page"),
  "--ttl-color-surface": colour("Popups and fields"),
  "--ttl-color-sunken": colour("A button under the pointer"),
  "--ttl-color-text": colour("Text, and behind a tooltip"),
  "--ttl-color-muted": colour("Descriptions and hints"),
  "--ttl-color-border": colour("A popup's edge and lines"),
  "--ttl-color-control-border": colour("The edge of a button or field"),
  "--ttl-color-danger": colour("Errors, and actions that destroy"),
  "--ttl-color-on-danger": colour("Text on danger buttons"),
  "--ttl-color-success": colour("The sign of success"),
  "--ttl-color-warning": colour("The sign of a warning"),
  "--ttl-color-backdrop": colour("Over the page, beneath a dialog"),
  "--ttl-shadow": { type: "shadow", description: "A popup's shadow" },
  "--ttl-shadow-large": { type: "shadow", description: "A dialog's shadow" },
  "--ttl-scheme": { type: "scheme", description: "The browser's scrollbars and inputs" },
  "--ttl-font": { type: "fontFamily", description: "The typeface" },
  "--ttl-font-mono": { type: "fontFamily", description: "The typeface of code" },
  "--ttl-font-size": { ...length("The size of text", 11, 22), byDensity: true, onTouch: "1rem" },
  "--ttl-radius": length("Corners of popups, buttons and fields", 0, 24),
  "--ttl-radius-small": length("Corners of rows and tooltips", 0, 16),
  "--ttl-radius-large": length("Corners of dialogs", 0, 40),
  "--ttl-space": { ...length("The unit of padding and gaps", 2, 16), byDensity: true },
  "--ttl-control-height": { ...length("The height of a button or field", 24, 64), byDensity: true, onTouch: "2.75rem" },
  "--ttl-item-height": { ...length("The height of a row", 24, 56), byDensity: true, onTouch: "2.75rem" },
  "--ttl-control-width": length("The least width of a field", 64, 400),
  "--ttl-list-height": length("The greatest height of a list", 96, 640),
  "--ttl-duration-enter": { type: "duration", description: "Opening" },
  "--ttl-duration-exit": { type: "duration", description: "Closing" },
  "--ttl-easing": { type: "cubicBezier", description: "The curve of opening" },
  "--ttl-z-index": { type: "number", description: "The lowest layer" },
} satisfies Record<string, Token>;

export type TokenName = keyof typeof TOKENS;
export const TOKEN_NAMES = Object.keys(TOKENS) as TokenName[];
export const tokenOf = (name: TokenName): Token => TOKENS[name];
export const isTokenName = (name: string): name is TokenName => Object.hasOwn(TOKENS, name);

/** Whether the stylesheet gives it one value for light and another for dark. */
export const followsScheme = (name: TokenName): boolean => ["color", "shadow", "scheme"].includes(TOKENS[name].type);

export const SCHEMES = ["light", "dark"] as const;
export type Scheme = (typeof SCHEMES)[number];

export type Values = Partial<Record<TokenName, string>>;
/** The tokens that differ from the stylesheet's. */
export type Theme = Record<Scheme, Values>;

export const NO_CHANGES: Theme = { light: {}, dark: {} };

export function entriesOf(values: Values): [TokenName, string][] {
  return TOKEN_NAMES.flatMap((name): [TokenName, string][] => (values[name] ? [[name, values[name]]] : []));
}

export function countChanges({ light, dark }: Theme): number {
  return TOKEN_NAMES.filter((name) => light[name] ?? dark[name]).length;
}
