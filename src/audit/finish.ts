import { count, say } from "./words";
import { markKnown, mended, readBaseline, updateBaseline } from "./baseline";
import { assertWritable, writeWhole } from "./files";
import type { Outputs } from "./options";
import { counts, findingsOf, isUnfinished, type Report } from "./report";
import { annotations } from "./reports/annotations";
import { renderHtml } from "./reports/html";
import { renderJunit } from "./reports/junit";
import { summary } from "./reports/terminal";

/** Reads and tries the files now. The function that it returns writes the reports, and gives the exit code. */
export function prepareToFinish(outputs: Outputs): (report: Report) => number {
  const { html, json, junit, baseline, updatesBaseline, failsOnAdvice } = outputs;
  let accepted = baseline ? readBaseline(baseline, updatesBaseline) : undefined;
  for (const file of [html, json, junit, updatesBaseline && baseline]) if (file) assertWritable(file);

  return (report) => {
    const { stories } = report;
    const wasAnyRead = stories.some(({ status, popups }) => status === "audited" || popups.length > 0);
    const isBlind = !wasAnyRead && stories.some(isUnfinished);
    if (baseline && updatesBaseline && !isBlind) {
      accepted = updateBaseline(baseline, stories, accepted ?? [], failsOnAdvice);
      say(`${baseline} now holds ${count(accepted.length, "finding")}.`);
    }
    if (accepted) markKnown(stories, accepted);
    if (json) writeWhole(json, `${JSON.stringify(report, null, 2)}\n`);
    if (html) writeWhole(html, renderHtml(report));
    if (junit) writeWhole(junit, renderJunit(report, failsOnAdvice));
    if (process.env.GITHUB_ACTIONS === "true") for (const line of annotations(report, failsOnAdvice)) console.log(line);
    console.log(summary(report, { failsOnAdvice, html, mended: mended(stories, accepted ?? []).length }));
    if (isBlind) {
      say(report.isPage ? "The page could not be audited." : "No story could be loaded.");
      return 2;
    }
    return findingsOf(stories).some(({ check }) => counts(check, failsOnAdvice)) ? 1 : 0;
  };
}
