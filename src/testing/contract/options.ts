import { KINDS, type Kind } from "../../checks/kinds";
import { CHECK_IDS, type CheckId } from "../../checks/list";
import type { Locator } from "./locate";

const LEVELS = ["protocol", "faults", "all"];

/** What sort of popup it is, which decides how it opens and which rules apply. */
export type ContractKind = Kind;

/** A popup, and what opens it. */
export interface Subject {
  /** The element that opens it, or `null` if it is open from the start and has none. */
  trigger: Locator | null;
  /** Its box, without any backdrop. Without this, it is whatever popup the trigger is seen to open. */
  popup?: Locator | undefined;
  /**
   * What sort of popup it is, which decides the steps that apply.
   * @default "popover"
   */
  kind?: ContractKind | undefined;
  /** Opens it, if the usual gesture for its kind does not. */
  open?: ((trigger: HTMLElement) => unknown) | undefined;
  /** The popup that holds its trigger, which is opened first. */
  parent?: Subject | undefined;
}

export interface ContractOptions extends Subject {
  /** A popup that opens from inside this one. It adds the steps about nesting. */
  child?: Subject | undefined;
  /** A popup beside this one, whose opening should close it. */
  sibling?: Subject | undefined;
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
  skip?: Partial<Record<CheckId, string>> | undefined;
  /** Runs these steps alone, as the audit judges them. The contract fails if none of them can be judged. */
  only?: readonly CheckId[] | undefined;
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

export function assertOptions(options: ContractOptions): void {
  assertSubject(options, "");
  for (const part of ["child", "sibling"] as const) if (options[part]) assertSubject(options[part], `${part}.`);
  if (!LEVELS.includes(options.level ?? "protocol")) {
    throw new TypeError(
      `dismissalContract: ${JSON.stringify(options.level)} is not a level. Use one of: ${LEVELS.join(", ")}.`,
    );
  }
  const unknown = [...Object.keys(options.skip ?? {}), ...(options.only ?? [])].find(
    (id) => !CHECK_IDS.includes(id as CheckId),
  );
  if (unknown)
    throw new TypeError(`dismissalContract: there is no step "${unknown}". There are: ${CHECK_IDS.join(", ")}.`);
  if (options.closeOnEscape === false && !closesOnOutside(options) && !options.close) {
    throw new TypeError("dismissalContract: this popup refuses Escape and outside presses, so it needs `close`.");
  }
}

function assertSubject(subject: Subject | undefined, path: string): void {
  if (!subject || (!subject.trigger && subject.trigger !== null)) {
    throw new TypeError(
      `dismissalContract: \`${path}trigger\` is missing. Give { role, name }, a selector, or a function that finds the element.`,
    );
  }
  const { kind = "popover", parent } = subject;
  if (!KINDS.includes(kind))
    throw new TypeError(`dismissalContract: ${JSON.stringify(kind)} is not a kind. Use one of: ${KINDS.join(", ")}.`);
  if (parent) assertSubject(parent, `${path}parent.`);
}

export function closesOnOutside({ closeOnOutside, kind }: ContractOptions): boolean {
  return closeOnOutside ?? kind !== "confirm";
}
