import type { Severity } from "../../checks/guide";
import type { Kind, StepId } from "../../checks/rules";

// What an audit reports. These shapes are part of the JSON report's format.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Picture {
  /** The whole viewport, as a JPEG in base64. */
  jpeg: string;
  /** The part of it that holds the popup and its trigger. */
  region: Box;
  viewport: { width: number; height: number };
  focus?: Box;
  pointer?: { x: number; y: number };
}

export interface CheckResult {
  id: StepId;
  status: "passed" | "failed" | "not run";
  severity: Severity;
  /** What was seen instead, or why the check was not run. */
  detail?: string;
  /** The baseline holds it, so it does not fail the run. */
  isKnown?: true;
  pictures?: { before: Picture; after: Picture };
}

export interface PopupResult {
  /** Its trigger's name, or else its own. No two popups of one story share one. */
  name: string;
  kind: Kind;
  /** The name of the popup that it opens from. */
  parent?: string;
  /** What to do to open it, a sentence for each gesture. */
  steps: string[];
  checks: CheckResult[];
}

export function isFault({ status, severity }: CheckResult): boolean {
  return status === "failed" && severity === "fault";
}

export function isAdvice({ status, severity }: CheckResult): boolean {
  return status === "failed" && severity === "advice";
}
