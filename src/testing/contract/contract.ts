import type { Check, Severity } from "../../checks/check";
import type { Context } from "../../checks/context";
import { settle } from "../../checks/input/waiting";
import { IN_TURN, PROTOCOL, type CheckId } from "../../checks/list";
import { closeAll } from "../../checks/nesting";
import { applies, runCheck, severityOf, titleOf } from "../../checks/run-check";
import type { Verdict } from "../../checks/verdict";
import { hasLayout } from "../../observe/on-screen";
import { loadTestLibrary } from "../storybook-test";
import { formatTrace } from "../trace-format";
import { traceLog } from "../trace-log";
import { assertOptions, type ContractOptions } from "./options";
import { contextOf } from "./setup";

/** The part of a story's context that the contract uses. Outside Storybook it can be left out. */
export interface ContractContext {
  /** The element that the story is rendered in. */
  canvasElement?: HTMLElement | undefined;
  /** Shows each step by name in the Interactions panel. */
  step?: ((label: string, play: () => Promise<void>) => Promise<void> | void) | undefined;
}

export interface StepResult {
  /** The name by which `skip` knows it. */
  id: CheckId;
  /** The rule of the protocol that it checks. */
  rule: Check["rule"];
  /** As the Interactions panel shows it: "Rule 5: Escape closes it". */
  name: string;
  /** How it went. */
  status: "passed" | "failed" | "not run";
  /** What was seen instead, or why the step was not run. */
  detail?: string;
  /** Whether a failure is a bug in any library, or only a difference from this one's rules. */
  severity?: Severity;
}

interface Step {
  name: string;
  /** Why it is not even tried. */
  excuse: string | undefined;
  run: () => Promise<StepResult>;
}

/**
 * A play function with a named step for each dismissal rule that applies. It judges by what is on screen, so the
 * popup can be any library's. It stops at the first step that fails, unless `reportAll` is set.
 */
export function dismissalContract(options: ContractOptions): (context?: ContractContext) => Promise<void> {
  assertOptions(options);
  return async ({ canvasElement, step: show = (_, play) => play() }: ContractContext = {}) => {
    const notRun: string[] = [];
    const failures: string[] = [];
    let hasJudged = false;
    const sayNotRun = async (name: string, reason: string): Promise<void> => {
      notRun.push(`  ${name} (${reason})`);
      await show(`Not run (${reason}). ${name}`, async () => {});
    };
    for await (const { name, excuse, run } of stepsOf(options, canvasElement)) {
      if (excuse) await sayNotRun(name, excuse);
      else
        await show(name, async () => {
          const traced = traceLog.read().length;
          const { id, status, detail = "" } = await run();
          if (status === "not run") return sayNotRun(name, detail);
          hasJudged = true;
          if (status === "passed") return;
          const trace = traceLog.read().slice(traced);
          const failure = `${name}\nFailed: ${detail}. [${id}]${trace.length ? `\n\n${formatTrace(trace)}` : ""}`;
          if (!options.reportAll) throw new Error(failure);
          failures.push(failure);
        });
    }
    // Vitest shows no steps, so this is how its reader learns of them.
    if (notRun.length > 0) console.warn(`dismissalContract: not run:\n${notRun.join("\n")}`);
    const heading = `${failures.length} ${failures.length === 1 ? "step" : "steps"} of the dismissal contract failed.`;
    if (failures.length > 0) throw new Error([heading, ...failures].join("\n\n"));
    if (options.only && !hasJudged)
      throw new Error([`None of the steps in \`only\` could be judged for this popup.`, ...notRun].join("\n"));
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
  const results: StepResult[] = [];
  for await (const step of stepsOf(options, canvasElement)) {
    const result = await step.run();
    results.push(result);
    if (result.status === "failed") await reset?.();
  }
  return results;
}

/** One at a time, since some steps can tell that they apply only when others have run. */
async function* stepsOf(options: ContractOptions, canvasElement = document.body): AsyncGenerator<Step> {
  if (!hasLayout())
    throw new Error("dismissalContract judges by what is on screen, so it needs a visible browser page.");
  await loadTestLibrary();
  // A popup that starts open may not be in the page yet.
  await settle();
  const context = contextOf(options, canvasElement);
  const { isStrict } = context.setup;
  for (const check of isStrict ? PROTOCOL : IN_TURN) {
    const severity = severityOf(check, context.popup.kind);
    const isAsked = options.only?.includes(check.id) ?? (options.level !== "faults" || severity === "fault");
    if (!isAsked || !applies(check, context)) continue;
    const name = `${check.rule ? `Rule ${check.rule}: ` : ""}${titleOf(check, context)}`;
    const reason = options.skip?.[check.id];
    const needsInput = check.needsRealInput && !context.driver.send ? "needs real input" : undefined;
    const excuse = reason === undefined ? needsInput : `skipped: ${reason}`;
    const run = async (): Promise<StepResult> => ({
      id: check.id,
      rule: check.rule,
      name,
      ...(excuse ? { status: "not run", detail: excuse } : outcomeOf(await runCheck(check, context), context)),
      ...(!isStrict && { severity }),
    });
    yield { name, excuse, run };
  }
  await closeAll(context);
}

/** The protocol allows no difference by design, and no step that cannot begin. */
function outcomeOf(
  { status, detail, differs, isBlocked }: Verdict,
  { setup }: Context,
): Pick<StepResult, "status" | "detail"> {
  if (setup.isStrict && differs) return { status: "failed", detail: differs };
  if (status === "passed") return { status };
  return { status: status === "failed" || (setup.isStrict && isBlocked) ? "failed" : "not run", detail: detail ?? "" };
}
