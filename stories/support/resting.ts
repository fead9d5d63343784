import type { Token } from "../../.storybook/token-controls";

/** The args of a popup that rests open. Each becomes a control. */
export const OPEN_AT_REST = { defaultOpen: true, closeOnOutside: true, closeOnEscape: true } as const;

// For `parameters.tokens`: what each family of popups shows, beyond the tokens that all do.

export const FRAME_TOKENS: Token[] = [
  "--ttl-color-muted",
  "--ttl-color-border",
  "--ttl-color-accent",
  "--ttl-color-backdrop",
];

export const DIALOG_TOKENS: Token[] = [...FRAME_TOKENS, "--ttl-radius-large"];

export const LIST_TOKENS: Token[] = [
  "--ttl-color-border",
  "--ttl-color-highlight",
  "--ttl-radius-small",
  "--ttl-item-height",
];
