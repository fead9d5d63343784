import type { StepId } from "ttl-workbench/testing";

/** The parameters of a story whose popup differs from what the audit expects, on purpose. */
export function auditSkips(check: StepId | StepId[], reason: string): Record<string, unknown> {
  return { ttl: { audit: { skip: [{ check, reason }] } } };
}
