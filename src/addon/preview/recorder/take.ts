import type { Line } from "./script";

/** One gesture, and what is to be checked after it. */
export interface Step {
  line: Line;
  /** What must be so first, such as where the caret is. */
  before: Line[];
  /** On the clock of `performance.now()`. */
  time: number;
  /** By the popup's id, so that only the last word on each stands. */
  checks: Map<string, Line>;
}

/** The steps of a recording. */
export class Take {
  private readonly steps: Step[] = [];

  get length(): number {
    return this.steps.length;
  }

  get last(): Step | undefined {
    return this.steps.at(-1);
  }

  get lastButOne(): Step | undefined {
    return this.steps.at(-2);
  }

  add(line: Line, time: number): Step {
    const step = { line, before: [], time, checks: new Map<string, Line>() };
    this.steps.splice(this.steps.findLastIndex((other) => other.time <= time) + 1, 0, step);
    return step;
  }

  remove(step: Step): void {
    this.steps.splice(this.steps.indexOf(step), 1);
  }

  /** The step that was under way at `time`. An exit animation is reported after the next may have begun. */
  at(time: number): Step | undefined {
    return this.steps.findLast((step) => step.time <= time);
  }

  /** Says once for each reason that simulated input cannot repeat a step. */
  need(step: Step | undefined, why: string | undefined): void {
    const isSaid = (): boolean => this.lines().some(({ call, args }) => call === "needRealInput" && args[0] === why);
    if (step && why && !isSaid()) step.before.unshift({ call: "needRealInput", args: [why] });
  }

  lines(): Line[] {
    return this.steps.flatMap(({ before, line, checks }) => [...before, line, ...checks.values()]);
  }
}
