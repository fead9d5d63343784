import type { InputType } from "storybook/internal/types";

interface TokenControl {
  description: string;
  control: InputType["control"];
  options?: string[];
}

const colour = (description: string): TokenControl => ({ description, control: { type: "color" } });
const pixels = (description: string, min: number, max: number): TokenControl => ({
  description: `${description} In pixels.`,
  control: { type: "range", min, max, step: 1 },
});

/** The tokens that a resting story can have a control for. Until it is touched, a token follows the toolbars. */
export const TOKEN_CONTROLS = {
  "--ttl-color-surface": colour("Behind popups and fields."),
  "--ttl-color-text": colour("Text, and behind a tooltip."),
  "--ttl-color-muted": colour("Descriptions, hints and headings of groups."),
  "--ttl-color-border": colour("The edge of a popup, and the lines in it."),
  "--ttl-color-accent": colour("Primary buttons."),
  "--ttl-color-highlight": colour("Behind the active row."),
  "--ttl-color-danger": colour("Actions that destroy something."),
  "--ttl-color-success": colour("News that something has worked."),
  "--ttl-color-backdrop": colour("What covers the page beneath a dialog."),
  "--ttl-radius": pixels("The corners of popups, buttons and fields.", 0, 24),
  "--ttl-radius-small": pixels("The corners of rows and tooltips.", 0, 16),
  "--ttl-radius-large": pixels("The corners of dialogs.", 0, 40),
  "--ttl-space": pixels("The unit of all padding and gaps.", 2, 16),
  "--ttl-item-height": pixels("The height of a row.", 24, 56),
  "--ttl-font-size": pixels("The size of text.", 11, 22),
  "--ttl-font": {
    description: "The typeface, as a CSS font family that this computer has.",
    control: { type: "text" },
  },
} satisfies Record<string, TokenControl>;

export type Token = keyof typeof TOKEN_CONTROLS;

/** Every popup and view shows these. `parameters.tokens` names any others that a story shows. */
export const COMMON_TOKENS: Token[] = [
  "--ttl-color-surface",
  "--ttl-color-text",
  "--ttl-radius",
  "--ttl-space",
  "--ttl-font-size",
  "--ttl-font",
];
