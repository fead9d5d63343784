import { isFault } from "../results/findings";
import { headline } from "../results/telling";
import { count } from "../words";
import { counts, isUnfinished, type Report, type StoryResult } from "../report";
import { componentsOf, totalsOf, verdictOf, type Flaw } from "./totals";

/** The reports in files have the rest. */
const MOST_LINES = 40;

export interface SummaryOptions {
  failsOnAdvice: boolean;
  /** The HTML report's file, if one was written. */
  html: string | undefined;
  /** How many of the baseline's entries no longer fail. */
  mended: number;
}

export function progressLine(story: StoryResult): string {
  const { checked, unchecked, faults } = totalsOf([story]);
  const parts = [
    checked > 0 && `${count(checked, "popup")}, ${faults > 0 ? count(faults, "fault") : "no fault"}`,
    unchecked > 0 && `${count(unchecked, "popup")} not checked`,
    story.status !== "audited" && `${story.status}. ${story.detail ?? ""}`,
  ];
  return harmless(`${story.id}: ${parts.filter(Boolean).join("; ") || "no popup"}`);
}

export function summary({ stories, isPage }: Report, { failsOnAdvice, html, mended }: SummaryOptions): string {
  const totals = totalsOf(stories);
  const found = componentsOf(stories).flatMap(({ title, flaws }) => {
    const failing = flaws.filter(([{ check }]) => counts(check, failsOnAdvice));
    return failing.length > 0 ? [`▸ ${title}`, ...failing.map(lineFor)] : [];
  });
  const unfinished = stories.filter(isUnfinished).map(({ id, status, detail = "" }) => `! ${id}: ${status}. ${detail}`);
  const figures = [
    !isPage && count(stories.length, "story", "stories"),
    totals.faults > 0 && count(totals.faults - totals.known, totals.known > 0 ? "new fault" : "fault"),
    totals.known > 0 && `${totals.known} in the baseline`,
    totals.advice > 0 && count(totals.advice, "piece of advice", "pieces of advice"),
    totals.unchecked > 0 && `${count(totals.unchecked, "popup")} not checked`,
    totals.skipped > 0 && `${totals.skipped} skipped`,
    totals.unfinished > 0 && `${totals.unfinished} not audited to the end`,
    totals.untried > 0 && `${count(totals.untried, "possible trigger")} left untried`,
  ].filter(Boolean);
  const ending = [
    `${verdictOf(totals)}${figures.length > 0 ? ` (${figures.join(", ")})` : ""}.`,
    mended > 0 && `Mended since the baseline: ${count(mended, "finding")}. --update-baseline drops what is mended.`,
    html ? `The report is ${html}` : found.length > 0 && "Add --html FILE for pictures, steps and fixes.",
  ].filter((line) => typeof line === "string");
  return [cut(found), cut(unfinished), ending]
    .filter((lines) => lines.length > 0)
    .map((lines) => `\n${lines.map(harmless).join("\n")}`)
    .join("\n");
}

function lineFor([{ story, popup, check }, ...others]: Flaw): string {
  const where = `${story.name}${others.length > 0 ? `, and ${others.length} more` : ""}`;
  return `  ${isFault(check) ? "✗" : "·"} ${headline(popup, check)} [${check.id}] (${where})`;
}

function cut(lines: string[]): string[] {
  const rest = lines.length - MOST_LINES;
  return rest > 1 ? [...lines.slice(0, MOST_LINES), `… and ${rest} more lines`] : lines;
}

/** A story's text must not start a line, drive the terminal, or be taken for a command by a CI runner. */
function harmless(line: string): string {
  return line
    .replace(/\p{Cc}+/gu, " ")
    .replaceAll("##[", "## [")
    .trimEnd();
}
