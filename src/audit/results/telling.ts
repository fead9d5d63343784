import { apg, type Guidance, type Standard } from "../../checks/check";
import { checkOf } from "../../checks/list";
import { stepsOf } from "../explore/route";
import type { CheckResult, PopupResult } from "./report";

/** A failed check in words, the same in every report and in the panel. */
export interface Telling extends Pick<Guidance, "problem" | "hurts" | "fix"> {
  /** What was seen. */
  happened: string;
  /** How to see it again. */
  steps: string[];
  standard: Standard | undefined;
}

const MODES = {
  phone: { where: "on a phone", step: "Emulate a phone, 375 px wide and with touch." },
  "reduced motion": { where: "under reduced motion", step: "Emulate prefers-reduced-motion: reduce." },
};

export function tell(popup: PopupResult, check: CheckResult): Telling {
  const { problem, hurts, fix, repeat, standard } = checkOf(check.id).guidance;
  const cited = popup.isDisclosure && check.id === "escape" ? apg("Disclosure", "disclosure") : standard;
  // This one is about opening it in another way.
  const opening = check.id === "keyboard-open" ? popup.steps.slice(0, -1) : popup.steps;
  const other = check.with ? stepsOf([check.with]) : [];
  const steps = [...(check.mode ? [MODES[check.mode].step] : []), ...opening, ...other, check.repeat ?? repeat].filter(
    Boolean,
  );
  return {
    problem: check.mode ? `${problem}, ${MODES[check.mode].where}` : problem,
    hurts,
    fix,
    standard: typeof cited === "function" ? cited(popup.kind) : cited,
    happened: [check.detail, check.tries && `It is intermittent: ${check.tries}`]
      .filter(Boolean)
      .map((text) => `${text}.`)
      .join(" "),
    steps: check.mode === "phone" ? steps.map((step) => step.replace(/^Click /, "Tap ")) : steps,
  };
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
export function headline(popup: PopupResult, check: CheckResult): string {
  const kind = popup.isDisclosure ? "list of links" : popup.kind.replace("-", " ");
  return `The ${kind} “${popup.name}”: ${tell(popup, check).problem}${check.isIntermittent ? ", at times" : ""}`;
}
