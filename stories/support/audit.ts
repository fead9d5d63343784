import type { StepId } from "ttl-workbench/testing";

/** The parameters of a story whose popup differs from what the audit expects, on purpose. */
export function auditSkips(check: StepId | StepId[], reason: string): Record<string, unknown> {
  return { ttl: { audit: { skip: [{ check, reason }] } } };
}

/** The skip for a class in the original style. */
export const NEVER_TOGGLES: { check: StepId; reason: string } = {
  check: "trigger",
  reason: "Its trigger only calls makeVisible(), which never closes",
};
