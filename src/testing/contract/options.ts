import { TIMEOUT_MS } from "../../checks/input/waiting";
import { KINDS, STEP_IDS, type Kind, type StepId } from "../../checks/rules";
import type { Setup } from "../../checks/scene";
import type { Watched } from "../../checks/watched-popup";
import { Finder, type Locator } from "./locate";

const WATCH_MS = 100;
const LEVELS = ["protocol", "faults", "all"];

const ALIASES = {
  dialog: "modal",
  alertdialog: "confirm",
  "confirm-dialog": "confirm",
  popup: "popover",
  select: "dropdown",
  listbox: "dropdown",
} as const;

/** What sort of popup it is, which decides how it opens and which rules apply. */
export type ContractKind = Kind | keyof typeof ALIASES;

/** A popup, and what opens it. */
export interface Subject {
  /** The element that opens it. */
  trigger: Locator;
  /** Its box, without any backdrop. */
  popup: Locator;
  /**
   * What sort of popup it is, which decides the steps that apply.
   * @default "popover"
   */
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
  /**
   * "protocol" holds it to this library's own rules. "faults" runs only the checks whose failure is a bug in any
   * library, as the audit judges them. "all" runs both.
   * @default "protocol"
   */
  level?: "protocol" | "faults" | "all" | undefined;
  /**
   * Whether to go on after a step has failed, and report every failure at the end.
   * @default false
   */
  reportAll?: boolean | undefined;
}

/** Also takes a component's name, such as "ConfirmDialog". */
function kindOf({ kind = "popover" }: Subject): Kind {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");
  const names: [string, Kind][] = [...KINDS.map((name): [string, Kind] => [name, name]), ...Object.entries(ALIASES)];
  const found = typeof kind === "string" && names.find(([name]) => plain(name) === plain(kind));
  if (found) return found[1];
  throw new TypeError(`dismissalContract: ${JSON.stringify(kind)} is not a kind. Use one of: ${KINDS.join(", ")}.`);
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
  if (!LEVELS.includes(options.level ?? "protocol")) {
    throw new TypeError(
      `dismissalContract: ${JSON.stringify(options.level)} is not a level. Use one of: ${LEVELS.join(", ")}.`,
    );
  }
  const unknown = Object.keys(options.skip ?? {}).find((id) => !STEP_IDS.includes(id as StepId));
  if (unknown)
    throw new TypeError(`dismissalContract: there is no step "${unknown}". There are: ${STEP_IDS.join(", ")}.`);
  if (options.closeOnEscape === false && !closesOnOutside(options) && !options.close) {
    throw new TypeError("dismissalContract: this popup refuses Escape and outside presses, so it needs `close`.");
  }
}

function closesOnOutside(options: ContractOptions): boolean {
  return options.closeOnOutside ?? kindOf(options) !== "confirm";
}

export function setupOf(options: ContractOptions, canvasElement: HTMLElement): Setup {
  const watched = (subject: Subject): Watched => ({
    trigger: new Finder(subject.trigger, "trigger", canvasElement),
    popup: new Finder(subject.popup, "popup", canvasElement),
    kind: kindOf(subject),
    open: subject.open,
  });
  const { child, exempt, close, skip, level = "protocol", timeout = TIMEOUT_MS, watch = WATCH_MS } = options;
  return {
    popup: watched(options),
    child: child && { ...watched(child), closesOnOutside: closesOnOutside(child) },
    exempt: exempt ? new Finder(exempt, "exempt region", canvasElement) : undefined,
    closesOnOutside: closesOnOutside(options),
    closesOnEscape: options.closeOnEscape ?? true,
    close,
    skip,
    level,
    timeout,
    watch,
  };
}
