import { CannotReach } from "./input/aim";
import { NoBlankPoint } from "./input/outside";

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Something to draw over the picture of a failure. */
export type Mark = { label: string; box: Box } | { label: string; from: Point; to: Point };

export interface Verdict {
  status: "passed" | "failed" | "does not apply" | "cannot tell";
  /** What was seen, or why nothing was. */
  detail?: string;
  /** How it differs from the ttl protocol, in a way that other libraries do by design. */
  differs?: string;
  /** The last step to repeat a failure, where the check's usual one does not say enough. */
  repeat?: string;
  marks?: Mark[];
  /** What tells one failure of this check from another in the same component. */
  cause?: string;
  /** It could not begin, because the popup did not open or close for it. A fresh page may help. */
  isBlocked?: true;
}

export const PASSED: Verdict = { status: "passed" };

export function failed(detail: string, more?: Pick<Verdict, "repeat" | "marks" | "cause">): Verdict {
  return { status: "failed", detail, ...more };
}

export function doesNotApply(why: string): Verdict {
  return { status: "does not apply", detail: why };
}

export function cannotTell(why: string): Verdict {
  return { status: "cannot tell", detail: why };
}

/** Ends a check from within a helper. Anything else that a check throws is an error of ours. */
export class Unjudged extends Error {
  constructor(readonly verdict: Verdict) {
    super(verdict.detail);
  }
}

export function blocked(why: string): Unjudged {
  return new Unjudged({ ...cannotTell(why), isBlocked: true });
}

export function boxOf({ x, y, width, height }: Box): Box {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}

export function markOn(element: Element, label: string): Mark {
  return { label, box: boxOf(element.getBoundingClientRect()) };
}

/** For a step that a check can do without: what would have ended the check yields nothing instead. */
export function unlessUnjudged(error: unknown): undefined {
  if (error instanceof Unjudged || error instanceof CannotReach || error instanceof NoBlankPoint) return undefined;
  throw error;
}
