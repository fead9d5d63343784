import { headline } from "../../../audit/results/telling";
import { findingsOf, isChecked, isFault, isUnfinished, type StoryResult } from "../../../audit/results/report";
import { gapsOf, totalsOf, verdictOf } from "../../../audit/results/totals";
import type { AuditState } from "../../audit-messages";
import type { Mark } from "./widget-host";

export const STALE = "The code has changed since";

/** Such as "Checking 3 of 12 stories…", or the verdict on all the results so far. */
export function summaryOf({ run, results, edits }: AuditState): string {
  if (!run) return "Not run";
  const { state, done, total, problem } = run;
  if (state === "failed") return `It could not run: ${problem}`;
  if (state === "running") return total === undefined ? "Starting…" : `Checking… ${done.length} of ${total}`;
  const audited = Object.values(results);
  const verdict = verdictOf(totalsOf(audited.map(({ story }) => story)));
  const stopped = state === "stopped" ? `Stopped after ${done.length} of ${total ?? "the"} stories. ` : "";
  return `${stopped}${verdict}.${audited.some((each) => each.edits < edits) ? ` Stale: ${STALE.toLowerCase()}.` : ""}`;
}

/** The sidebar's marks, by story id. */
export function marksOf({ run, results, edits }: AuditState): Map<string, Mark> {
  const waiting = run?.state === "running" ? (run.storyIds ?? []) : [];
  const marks = new Map<string, Mark>(waiting.map((id) => [id, { status: "pending", description: "Checking…" }]));
  for (const [id, audited] of Object.entries(results)) {
    const mark = markOf(audited.story);
    const stale: Mark = { status: "unknown", description: `Stale. ${STALE}: ${mark.description}` };
    // A fault stays in sight until a run finds it mended.
    marks.set(id, audited.edits < edits ? { ...stale, ...(mark.status === "error" && { status: "error" }) } : mark);
  }
  return marks;
}

/** Green only where popups were checked, and none was missed. */
function markOf(story: StoryResult): Mark {
  const fault = findingsOf([story]).find(({ check }) => isFault(check));
  if (fault) return { status: "error", description: headline(fault.popup, fault.check) };
  const verdict = verdictOf(totalsOf([story]));
  const [gap] = gapsOf([story]).filter(({ sort }) => sort !== "check" && sort !== "mode");
  const description = gap ? `${verdict}. ${gap.why}` : verdict;
  if (isUnfinished(story)) return { status: "error", description };
  if (gap && gap.sort !== "skipped") return { status: "warn", description };
  return { status: story.popups.some(isChecked) ? "success" : "unknown", description };
}
