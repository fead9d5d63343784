import { appendFileSync } from "node:fs";
import path from "node:path";
import { compare, entriesFor } from "../results/baseline";
import { readBaseline, updated } from "../results/baseline-file";
import { assertWritable, writeWhole } from "../results/files";
import type { Report } from "../results/report";
import { exitCodeOf, isBlind } from "../results/totals";
import { projectFolder, repositoryRoot } from "../target/repository";
import { count, say } from "../words";
import { annotations } from "./annotations";
import { renderHtml } from "./html";
import { renderJunit } from "./junit";
import { renderMarkdown } from "./markdown";
import { outcomeOf } from "./outcome";
import { summary } from "./terminal";

/** What becomes of the results. */
export interface Outputs {
  html?: string;
  json?: string;
  junit?: string;
  markdown?: string;
  baseline?: string;
  updateBaseline?: boolean;
  failOnAdvice?: boolean;
  link?: string;
}

/**
 * Reads and tries the files now. The function that it returns writes the reports, and gives the exit code.
 * `folder` is the built Storybook's.
 */
export function prepareToFinish(outputs: Outputs, folder?: string): (report: Report) => number {
  const { html, json, junit, markdown, updateBaseline = false, failOnAdvice: failsOnAdvice = false } = outputs;
  const read = (): ReturnType<typeof readBaseline> | undefined =>
    outputs.baseline ? readBaseline(outputs.baseline, updateBaseline) : undefined;
  read();
  for (const file of [html, json, junit, markdown, updateBaseline && outputs.baseline]) if (file) assertWritable(file);

  return (report) => {
    const { stories } = report;
    // It is read again, as somebody may have edited it during the run.
    const old = read();
    let baseline = compare(stories, old?.entries ?? []);
    if (old && outputs.baseline && updateBaseline && !isBlind(stories)) {
      const added = entriesFor(stories, failsOnAdvice);
      writeWhole(outputs.baseline, updated(old, baseline, added));
      say(
        `${outputs.baseline} has gained ${count(added.length, "entry", "entries")}, and lost ${baseline.mended.length}.`,
      );
      baseline = compare(stories, read()?.entries ?? []);
    }
    const outcome = outcomeOf(report, { baseline, failsOnAdvice, inRepository: pathsOf(report, folder) });
    if (json) writeWhole(json, `${JSON.stringify(report, null, 2)}\n`);
    if (html) writeWhole(html, renderHtml(outcome));
    if (junit) writeWhole(junit, renderJunit(outcome));
    if (markdown) writeWhole(markdown, renderMarkdown(outcome));
    // A shard leaves it to `merge`, which would say it all again.
    if (process.env.GITHUB_ACTIONS === "true" && (report.shard?.count ?? 1) === 1) {
      for (const line of annotations(outcome)) console.log(line);
      if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, renderMarkdown(outcome));
    }
    console.log(summary(outcome, html));
    const code = exitCodeOf(stories, failsOnAdvice);
    if (code === 2 && isBlind(stories))
      say(report.isPage ? "The page could not be audited." : "No story could be loaded.");
    return code;
  };
}

function pathsOf({ stories }: Report, folder: string | undefined): (file: string) => string {
  let prefix: string | undefined;
  return (file) => {
    if (prefix === undefined) {
      const project = projectFolder([...new Set(stories.flatMap((story) => story.file ?? []))], folder) ?? ".";
      prefix = path.relative(repositoryRoot() ?? ".", project).replaceAll(path.sep, "/");
    }
    return path.posix.join(prefix, file);
  };
}
