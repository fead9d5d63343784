import { hasLayout } from "../../observe/on-screen";
import { hasRealInput } from "../real-input";
import { formatTrace } from "../trace-format";
import { traceLog } from "../trace-log";
import { settle } from "../waiting";
import { CHILD_STEPS } from "./child-steps";
import { CLOSING_STEPS, ESCAPE_STEPS } from "./escape-steps";
import { FOCUS_STEPS } from "./focus-steps";
import { MODAL_STEPS } from "./modal-steps";
import { assertOptions, type ContractOptions, type StepId } from "./options";
import { PRESS_STEPS } from "./press-steps";
import { NotRun, Scene, type Step } from "./scene";

/** The part of a story's context that the contract uses. Outside Storybook it can be left out. */
export interface ContractContext {
  canvasElement?: HTMLElement | undefined;
  step?: ((label: string, play: () => Promise<void>) => Promise<void> | void) | undefined;
}

export interface StepResult {
  id: StepId;
  rule: Step["rule"];
  /** As the Interactions panel shows it: "Rule 5: Escape closes it". */
  name: string;
  status: "passed" | "failed" | "not run";
  /** What was seen instead, or why the step was not run. */
  detail?: string;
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

const STEPS = [
  OPENS,
  ...CLOSING_STEPS,
  ...PRESS_STEPS,
  ...ESCAPE_STEPS,
  ...FOCUS_STEPS,
  ...MODAL_STEPS,
  ...CHILD_STEPS,
];

/**
 * A play function with a named step for each dismissal rule that applies. It judges by what is on screen, so the
 * popup can be any library's. It stops at the first step that fails.
 */
export function dismissalContract(options: ContractOptions): (context?: ContractContext) => Promise<void> {
  assertOptions(options);
  return async ({ canvasElement, step: show = withoutPanel }: ContractContext = {}) => {
    const scene = await createScene(options, canvasElement);
    const notRun: string[] = [];
    const sayNotRun = async (name: string, reason: string): Promise<void> => {
      notRun.push(`  ${name} (${reason})`);
      await show(`Not run (${reason}). ${name}`, async () => {});
    };
    for (const step of STEPS) {
      if (step.applies?.(scene) === false) continue;
      const name = nameOf(step, scene);
      const excuse = excuseFor(step, scene);
      if (excuse) {
        await sayNotRun(name, excuse);
        continue;
      }
      await show(name, async () => {
        const traced = traceLog.read().length;
        const { status, detail = "" } = await attempt(step, scene);
        if (status === "not run") await sayNotRun(name, detail);
        if (status !== "failed") return;
        const trace = traceLog.read().slice(traced);
        throw new Error(`${name}\nFailed: ${detail}. [${step.id}]${trace.length ? `\n\n${formatTrace(trace)}` : ""}`);
      });
    }
    // Vitest shows no steps, so this is how its reader learns of them.
    if (notRun.length > 0) console.warn(`dismissalContract: not run:\n${notRun.join("\n")}`);
  };
}

/**
 * Runs every step that applies, whatever fails, and returns the results.
 * `reset` should render the popup afresh, so that one failure does not cause the next.
 */
export async function checkDismissal(
  options: ContractOptions,
  { canvasElement, reset }: { canvasElement?: HTMLElement | undefined; reset?: (() => unknown) | undefined } = {},
): Promise<StepResult[]> {
  assertOptions(options);
  const scene = await createScene(options, canvasElement);
  const results: StepResult[] = [];
  for (const step of STEPS) {
    if (step.applies?.(scene) === false) continue;
    const excuse = excuseFor(step, scene);
    const outcome = excuse ? ({ status: "not run", detail: excuse } as const) : await attempt(step, scene);
    results.push({ id: step.id, rule: step.rule, name: nameOf(step, scene), ...outcome });
    if (outcome.status === "failed") await reset?.();
  }
  return results;
}

function withoutPanel(_label: string, play: () => Promise<void>): Promise<void> {
  return play();
}

async function createScene(options: ContractOptions, canvasElement = document.body): Promise<Scene> {
  if (!hasLayout())
    throw new Error("dismissalContract judges by what is on screen, so it needs a visible browser page.");
  // A popup that starts open may not be in the page yet.
  await settle();
  return new Scene(options, canvasElement);
}

function nameOf({ rule, title }: Step, scene: Scene): string {
  return `${rule ? `Rule ${rule}: ` : ""}${typeof title === "string" ? title : title(scene)}`;
}

function excuseFor({ id, needsRealInput }: Step, { options }: Scene): string | undefined {
  const reason = options.skip?.[id];
  if (reason !== undefined) return `skipped: ${reason}`;
  return needsRealInput && !hasRealInput() ? "needs real input" : undefined;
}

async function attempt(step: Step, scene: Scene): Promise<Pick<StepResult, "status" | "detail">> {
  try {
    await scene.close();
    await step.run(scene);
    // Whether it closes at all is for the next step to say.
    if (step !== OPENS) await scene.close();
    return { status: "passed" };
  } catch (error) {
    if (!(error instanceof NotRun)) {
      return { status: "failed", detail: (error instanceof Error ? error.message : String(error)).replace(/\.$/, "") };
    }
    await scene.close();
    return { status: "not run", detail: error.message };
  } finally {
    scene.stage.clear();
  }
}
