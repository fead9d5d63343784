import { hasRealInput } from "ttl-workbench/testing";

const HEADING = "dismissalContract: not run:";

/** The steps in one of the contract's warnings that had no good reason not to run. */
export function unexpectedlyNotRun(warning: string): string[] {
  const [heading, ...steps] = warning.split("\n");
  if (heading !== HEADING) return [];
  // Only under Vitest in Chromium are the scrollbars ours to choose.
  const mayOverlay = !hasRealInput() || !navigator.userAgent.includes("Chrome");
  const isExpected = (step: string): boolean =>
    step.includes("(skipped: ") ||
    (step.endsWith("(needs real input)") && !hasRealInput()) ||
    (step.endsWith("(scrollbars take no room in this browser)") && mayOverlay);
  return steps.filter((step) => !isExpected(step));
}
