import type { Severity } from "../../checks/guide";
import { settle } from "../../checks/input/waiting";
import type { StepId } from "../../checks/rules";
import { attempt, excuseFor, severityIn, stepsOf, titleOf } from "../../checks/run";
import { Scene } from "../../checks/scene";
import type { Step } from "../../checks/step";
import { hasLayout } from "../../observe/on-screen";
import { kitDriver } from "../driver";
import { formatTrace } from "../trace-format";
import { traceLog } from "../trace-log";
import { assertOptions, setupOf, type ContractOptions } from "./options";

/** The part of a story's context that the contract uses. Outside Storybook it can be left out. */
export interface ContractContext {
  /** The element that the story is rendered in. */
  canvasElement?: HTMLElement | undefined;
  /** Shows each step by name in the Interactions panel. */
  step?: ((label: string, play: () => Promise<void>) => Promise<void> | void) | undefined;
}

export interface StepResult {
  /** The name by which `skip` knows it. */
  id: StepId;
  /** The rule of the protocol that it checks. */
  rule: Step["rule"];
  /** As the Interactions panel shows it: "Rule 5: Escape closes it". */
  name: string;
  /** How it went. */
  status: "passed" | "failed" | "not run";
  /** What was seen instead, or why the step was not run. */
  detail?: string;
  /** Whether a failure is a bug in any library, or only a difference from this one's rules. */
  severity?: Severity;
}

/**
 * A play function with a named step for each dismissal rule that applies. It judges by what is on screen, so the
 * popup can be any library's. It stops at the first step that fails, unless `reportAll` is set.
 */
export function dismissalContract(options: ContractOptions): (context?: ContractContext) => Promise<void> {
  assertOptions(options);
  return async ({ canvasElement, step: show = withoutPanel }: ContractContext = {}) => {
    const scene = await createScene(options, canvasElement);
    const notRun: string[] = [];
    const failures: string[] = [];
    const sayNotRun = async (name: string, reason: string): Promise<void> => {
      notRun.push(`  ${name} (${reason})`);
      await show(`Not run (${reason}). ${name}`, async () => {});
    };
    for (const step of stepsOf(scene)) {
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
        const failure = `${name}\nFailed: ${detail}. [${step.id}]${trace.length ? `\n\n${formatTrace(trace)}` : ""}`;
        if (!options.reportAll) throw new Error(failure);
        failures.push(failure);
      });
    }
    await leaveClosed(scene);
    // Vitest shows no steps, so this is how its reader learns of them.
    if (notRun.length > 0) console.warn(`dismissalContract: not run:\n${notRun.join("\n")}`);
    const heading = `${failures.length} ${failures.length === 1 ? "step" : "steps"} of the dismissal contract failed.`;
    if (failures.length > 0) throw new Error([heading, ...failures].join("\n\n"));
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
  for (const step of stepsOf(scene)) {
    if (step.applies?.(scene) === false) continue;
    const excuse = excuseFor(step, scene);
    const { status, detail } = excuse ? ({ status: "not run", detail: excuse } as const) : await attempt(step, scene);
    const outcome = { status, ...(detail !== undefined && { detail }) };
    const severity = scene.isLenient && { severity: severityIn(scene, step) };
    results.push({ id: step.id, rule: step.rule, name: nameOf(step, scene), ...outcome, ...severity });
    if (outcome.status === "failed") await reset?.();
  }
  await leaveClosed(scene);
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
  return new Scene(setupOf(options, canvasElement), kitDriver);
}

/** A lenient step leaves the popup open for the next. If it cannot be closed, a step has said so already. */
async function leaveClosed(scene: Scene): Promise<void> {
  if (scene.isLenient) await scene.close().catch(() => {});
}

function nameOf(step: Step, scene: Scene): string {
  return `${step.rule ? `Rule ${step.rule}: ` : ""}${titleOf(step, scene)}`;
}
