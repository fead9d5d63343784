import { codeOf, type Cause } from "../results/causes";
import { isChecked, isFault, isUnfinished, type StoryResult } from "../results/report";
import { headline } from "../results/telling";
import { countOfGaps, totalsOf, verdictOf } from "../results/totals";
import { count } from "../words";
import { describeRefusal, type Outcome } from "./outcome";

/** The reports in files have the rest. */
const MOST = { causes: 40, gaps: 10, refused: 5 };

export function progressLine(story: StoryResult): string {
  const { checked, faults } = totalsOf([story]);
  const unchecked = story.popups.filter((popup) => !isChecked(popup)).length;
  const parts = [
    checked > 0 && `${count(checked, "popup")}, ${faults > 0 ? count(faults, "fault") : "no fault"}`,
    unchecked > 0 && `${count(unchecked, "popup")} not checked`,
    !!story.untried && `${count(story.untried, "possible trigger")} left untried`,
    story.status !== "audited" && `${story.status}. ${story.detail ?? ""}`,
  ];
  return harmless(`${story.id}: ${parts.filter(Boolean).join("; ") || "no popup"}`);
}

/** `html` is the HTML report's file, if one was written. */
export function summary(
  { report, totals, failing, gaps, refused, baseline }: Outcome,
  html: string | undefined,
): string {
  const explanations = report.stories.map(({ id, explanation = [] }) =>
    explanation.length > 0 ? [`${id}:`, ...explanation.map((line) => `  ${line}`)] : [],
  );
  const isGrave = ({ sort, story }: Outcome["gaps"][number]): boolean =>
    sort !== "mode" && sort !== "skipped" && !(sort === "check" && story.popups.every(({ isPinned }) => isPinned));
  const gapLines = gaps
    .filter(isGrave)
    .map(({ story, why }) => `${isUnfinished(story) && !story.isKnown ? "!" : "·"} ${story.id}: ${why}`);
  const figures = [
    !report.isPage && count(report.stories.length, "story", "stories"),
    totals.faults > 0 && count(totals.faults, "finding"),
    totals.advice > 0 && count(totals.advice, "piece of advice", "pieces of advice"),
  ].filter(Boolean);
  const ending = [
    report.selection,
    gaps.length > 0 && `Not checked: ${countOfGaps(gaps)}.`,
    baseline.mended.length > 0 &&
      `Mended since the baseline: ${count(baseline.mended.length, "finding")}. --update-baseline drops what is mended.`,
    baseline.unchecked.length > 0 &&
      `${count(baseline.unchecked.length, "entry", "entries")} of the baseline could not be checked, and will be kept.`,
    `${verdictOf(totals)}${figures.length > 0 ? ` (${figures.join(", ")})` : ""}.`,
    html
      ? `The report is ${html}`
      : failing.length > 0 && "Add --html FILE for pictures, steps, fixes and a test to paste.",
  ].filter((line) => typeof line === "string");
  const refusedLines =
    refused.length > 0
      ? [
          "The guard refused:",
          ...cut(
            refused.map((each) => [`  ${describeRefusal(each)}`]),
            MOST.refused,
          ),
        ]
      : [];
  return [
    ...explanations,
    cut(failing.map(linesFor), MOST.causes),
    cut(
      gapLines.map((line) => [line]),
      MOST.gaps,
    ),
    refusedLines,
    ending,
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => `\n${lines.map(harmless).join("\n")}`)
    .join("\n");
}

function linesFor(cause: Cause): string[] {
  const [{ story, popup, check }, ...others] = cause;
  const code = codeOf(cause);
  const where = `${story.title}: ${story.name}${others.length > 0 ? `, and ${others.length} more` : ""}`;
  return [
    `${isFault(check) ? "✗" : "·"} ${headline(popup, check)} [${check.id}]`,
    `    In ${where}${code ? `. Drawn by ${code}` : ""}`,
  ];
}

function cut(items: string[][], most: number): string[] {
  const rest = items.length - most;
  return rest > 1 ? [...items.slice(0, most).flat(), `… and ${rest} more`] : items.flat();
}

/** A story's text must not start a line, drive the terminal, or be taken for a command by a CI runner. */
function harmless(line: string): string {
  return line
    .replace(/\p{Cc}+/gu, " ")
    .replaceAll("##[", "## [")
    .replace(/^(\s*)::/, "$1: :")
    .trimEnd();
}
