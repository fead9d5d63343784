import type { Locator } from "./locate";

const KINDS = [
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

const ALIASES = {
  dialog: "modal",
  alertdialog: "confirm",
  "confirm-dialog": "confirm",
  popup: "popover",
  select: "dropdown",
  listbox: "dropdown",
} as const;

export type Kind = (typeof KINDS)[number];

/** What sort of popup it is, which decides how it opens and which rules apply. */
export type ContractKind = Kind | keyof typeof ALIASES;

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
] as const;

export type StepId = (typeof STEP_IDS)[number];

/** A popup, and what opens it. */
export interface Subject {
  /** The element that opens it. */
  trigger: Locator;
  /** Its box, without any backdrop. */
  popup: Locator;
  /** @default "popover" */
  kind?: ContractKind | undefined;
  /** Opens it, if the usual gesture for its kind does not. */
  open?: ((trigger: HTMLElement) => unknown) | undefined;
}

export interface ContractOptions extends Subject {
  /** A popup that opens from inside this one. It adds the steps about nesting. */
  child?: Subject | undefined;
  /** A region, such as a toast, on which a press should close nothing. For a ttl popup the kit supplies one. */
  exempt?: Locator | undefined;
  /**
   * Whether a press outside, or focus leaving, should close it.
   * @default true, except for the kind "confirm"
   */
  closeOnOutside?: boolean | undefined;
  /**
   * Whether Escape should close it.
   * @default true
   */
  closeOnEscape?: boolean | undefined;
  /** Closes it between steps. Needed if neither Escape nor a press outside does. */
  close?: ((popup: HTMLElement) => unknown) | undefined;
  /** Steps in which this popup differs by design, each with the reason. They are shown as "not run". */
  skip?: Partial<Record<StepId, string>> | undefined;
  /**
   * How long to wait for it to open or close, in milliseconds.
   * @default 4000
   */
  timeout?: number | undefined;
  /**
   * How long to watch a popup that should stay open, in milliseconds. Raise it for one that closes after a delay.
   * @default 100
   */
  watch?: number | undefined;
}

/** Also takes a component's name, such as "ConfirmDialog". */
export function kindOf({ kind = "popover" }: Subject): Kind {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");
  const names: [string, Kind][] = [...KINDS.map((name): [string, Kind] => [name, name]), ...Object.entries(ALIASES)];
  const found = typeof kind === "string" && names.find(([name]) => plain(name) === plain(kind));
  if (found) return found[1];
  throw new TypeError(`dismissalContract: ${JSON.stringify(kind)} is not a kind. Use one of: ${KINDS.join(", ")}.`);
}

export function isModalKind(kind: Kind): boolean {
  return kind === "modal" || kind === "drawer" || kind === "confirm";
}

export function assertOptions(options: ContractOptions): void {
  for (const subject of options?.child ? [options, options.child] : [options]) {
    const missing = (["trigger", "popup"] as const).find((name) => !subject?.[name]);
    if (missing) {
      throw new TypeError(
        `dismissalContract: \`${subject === options ? "" : "child."}${missing}\` is missing. ` +
          "Give { role, name }, a selector, or a function that finds the element.",
      );
    }
    kindOf(subject);
  }
  const unknown = Object.keys(options.skip ?? {}).find((id) => !STEP_IDS.includes(id as StepId));
  if (unknown)
    throw new TypeError(`dismissalContract: there is no step "${unknown}". There are: ${STEP_IDS.join(", ")}.`);
  if (options.closeOnEscape === false && !closesOnOutside(options) && !options.close) {
    throw new TypeError("dismissalContract: this popup refuses Escape and outside presses, so it needs `close`.");
  }
}

export function closesOnOutside(options: ContractOptions): boolean {
  return options.closeOnOutside ?? kindOf(options) !== "confirm";
}
