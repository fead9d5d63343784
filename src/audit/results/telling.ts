import { guidanceFor, type Guidance } from "../../checks/guide";
import type { CheckResult, PopupResult } from "./findings";

/** A failed check in words, the same in every report. */
export interface Telling extends Omit<Guidance, "repeat"> {
  /** What was seen. */
  happened: string;
  /** How to see it again. */
  steps: string[];
}

export function tell(popup: PopupResult, { id, detail = "" }: CheckResult): Telling {
  const { repeat, ...guidance } = guidanceFor(id, popup.kind);
  // This one is about opening it in another way.
  const opening = id === "keyboard-open" ? popup.steps.slice(0, -1) : popup.steps;
  return { ...guidance, happened: `${detail}.`, steps: [...opening, repeat] };
}

export function tellInLines(popup: PopupResult, check: CheckResult): string[] {
  const { happened, hurts, standard, steps, fix } = tell(popup, check);
  return [
    happened,
    `Who it hurts: ${hurts}${standard ? ` (${standard.name})` : ""}`,
    `To repeat it: ${steps.join(" ")}`,
    `The usual fix: ${fix}`,
  ];
}

/** Such as `The menu “Sort”: Escape does not close it`. */
export function headline(popup: PopupResult, { id }: CheckResult): string {
  return `The ${popup.kind.replace("-", " ")} “${popup.name}”: ${guidanceFor(id, popup.kind).problem}`;
}
