export const KINDS = [
  "modal",
  "drawer",
  "confirm",
  "popover",
  "menu",
  "context-menu",
  "dropdown",
  "combobox",
  "tooltip",
] as const;

export type Kind = (typeof KINDS)[number];

export const STEP_IDS = [
  "opens",
  "escape",
  "clean-up",
  "focus-in",
  "focus-back",
  "outside",
  "inside",
  "trigger",
  "exempt",
  "drag-out",
  "drag-in",
  "removed-target",
  "scrollbar",
  "stopped-press",
  "disabled-target",
  "iframe",
  "composition",
  "handled-escape",
  "tab-out",
  "focus-out",
  "focus-elsewhere",
  "hover-in",
  "hover-out",
  "keyboard-focus",
  "focus-trap",
  "inert-page",
  "scroll-lock",
  "no-shift",
  "late-overlay",
  "child-inside",
  "child-outside",
  "child-escape",
  "child-held-escape",
  "keyboard-open",
  "keyboard-pick",
  "role",
] as const;

/** The name of one of the contract's steps. */
export type StepId = (typeof STEP_IDS)[number];

/**
 * "protocol" is this library's own rules, to the letter. "faults" is only what is a bug in any library, the keyboard's
 * and the screen reader's needs included. "all" adds the rest of the rules to that, as advice.
 */
export type Level = "protocol" | "faults" | "all";

export function isModalKind(kind: Kind): boolean {
  return kind === "modal" || kind === "drawer" || kind === "confirm";
}
