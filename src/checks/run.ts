import { severityOf, type Severity } from "./guide";
import { CannotReach } from "./input/aim";
import type { StepId } from "./rules";
import { CouldNotClose, type Scene } from "./scene";
import { NotRun, type Step } from "./step";
import { ACCESS_STEPS } from "./steps/access-steps";
import { CHILD_STEPS } from "./steps/child-steps";
import { CLOSING_STEPS, ESCAPE_STEPS } from "./steps/escape-steps";
import { FOCUS_STEPS } from "./steps/focus-steps";
import { MODAL_STEPS } from "./steps/modal-steps";
import { PRESS_STEPS } from "./steps/press-steps";
import { DidNotOpen } from "./watched-popup";

export interface Outcome {
  status: "passed" | "failed" | "not run";
  /** What was seen instead, or why the step was not run. */
  detail?: string;
  /** It could not begin, because the popup did not open or close for it. */
  isBlocked?: true;
}

const OPENS: Step = {
  id: "opens",
  rule: undefined,
  title: "It opens, and outlives the gesture that opened it",
  async run(scene) {
    await scene.open();
    await scene.popup.expectStays();
  },
};

const PROTOCOL = [
  OPENS,
  ...CLOSING_STEPS,
  ...PRESS_STEPS,
  ...ESCAPE_STEPS,
  ...FOCUS_STEPS,
  ...MODAL_STEPS,
  ...CHILD_STEPS,
];

const LAST: StepId[] = ["clean-up", "keyboard-pick"];

/** What may leave the page locked or changed comes last, and what can share one opening comes together. */
function rank({ id, takesItOpen }: Step): number {
  if (id === "opens") return 0;
  if (takesItOpen) return 1;
  return LAST.includes(id) ? 3 : 2;
}

export const EVERY_STEP: readonly Step[] = [...PROTOCOL, ...ACCESS_STEPS].sort((a, b) => rank(a) - rank(b));

/** The steps of the scene's level, whether or not each applies. Some can tell that only when others have run. */
export function stepsOf(scene: Scene): Step[] {
  const { level } = scene.setup;
  if (level === "protocol") return PROTOCOL;
  return EVERY_STEP.filter((step) => level === "all" || severityIn(scene, step) === "fault");
}

export function severityIn({ kind }: Scene, { id }: Step): Severity {
  return severityOf(id, kind);
}

export function titleOf({ title }: Step, scene: Scene): string {
  return typeof title === "string" ? title : title(scene);
}

/** Why a step is not even tried. */
export function excuseFor({ id, needsRealInput }: Step, { setup, driver }: Scene): string | undefined {
  const reason = setup.skip?.[id];
  if (reason !== undefined) return `skipped: ${reason}`;
  return needsRealInput && !driver.send ? "needs real input" : setup.excuses?.[id];
}

/** Runs one step. If the scene is lenient, it may leave the popup open for the next. */
export async function attempt(step: Step, scene: Scene): Promise<Outcome> {
  try {
    if (!(scene.isLenient && step.takesItOpen)) await scene.close();
    await step.run(scene);
    // Whether it closes at all is for the next step to say.
    if (step !== OPENS && !scene.isLenient) await scene.close();
    return { status: "passed" };
  } catch (error) {
    const detail = (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
    const isOthersFault =
      step !== OPENS && [DidNotOpen, CouldNotClose, CannotReach].some((sort) => error instanceof sort);
    if (scene.isLenient && isOthersFault) return { status: "not run", detail, isBlocked: true };
    if (error instanceof NotRun) {
      if (!scene.isLenient) await scene.close();
      return { status: "not run", detail };
    }
    scene.failed.add(step.id);
    await scene.setup.witness?.failed();
    return { status: "failed", detail };
  } finally {
    scene.stage.clear();
  }
}
