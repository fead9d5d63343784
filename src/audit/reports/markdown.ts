import type { Entry } from "../results/baseline";
import { codeOf, groupingOf, type Cause } from "../results/causes";
import { linkTo } from "../results/report";
import { headline, tell } from "../results/telling";
import { countOfGaps, verdictOf } from "../results/totals";
import { describeRefusal, type Outcome } from "./outcome";
import { testFor } from "./test-code";

/** A comment on GitHub may have 65,536 characters. */
const MOST = { causes: 15, lines: 20 };

/** Text in which nothing is taken for markup, a link or a mention. */
function text(words: string): string {
  return words
    .replace(/\p{Cc}+/gu, " ")
    .replace(/[\\`*_[\]<>&|~#!$]|(?<=^\s*\d*)[-+.)=]|:(?=\/\/|\w+:)|(?<=www)\./g, "\\$&")
    .replaceAll("@", "@\u200b");
}

/** A short summary, for a comment on a pull request or for a coding assistant. */
export function renderMarkdown(outcome: Outcome): string {
  const { report, totals, failing, gaps, baseline, refused, inRepository } = outcome;
  const files = new Map(report.stories.map(({ id, file }) => [id, file]));
  const place = (id: string): string =>
    text([id, files.get(id) && `(${inRepository(files.get(id) ?? "")})`].filter(Boolean).join(" "));
  const entry = ({ story, popup, check, status }: Entry): string =>
    `${place(story)}: ${text(status ? `was ${status}` : `“${popup}”, ${check}`)}`;
  const section = (title: string, lines: readonly string[]): string[] => {
    const rest = lines.length - MOST.lines;
    const shown = [...lines.slice(0, MOST.lines), ...(rest > 0 ? [`And ${rest} more`] : [])];
    return lines.length > 0 ? [`### ${title}`, shown.map((line) => `- ${line}`).join("\n")] : [];
  };
  const rest = failing.length - MOST.causes;
  const blocks = [
    `## Popup audit: ${text(verdictOf(totals))}`,
    report.selection && text(report.selection),
    gaps.length > 0 && `Not checked: ${countOfGaps(gaps)}.`,
    failing.length > 0 && "### New",
    ...failing.slice(0, MOST.causes).flatMap((cause) => blocksFor(cause, outcome)),
    rest > 0 && `And ${rest} more, which the HTML report has.`,
    ...section("Mended", baseline.mended.map(entry)),
    ...section("Unchecked", [
      ...gaps.map(({ story, why }) => `${place(story.id)}: ${text(why)}`),
      ...baseline.unchecked.map((each) => `${entry(each)}, which is in the baseline`),
    ]),
    ...section(
      "Refused by the guard",
      refused.map((each) => text(describeRefusal(each))),
    ),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function blocksFor(cause: Cause, { report, inRepository }: Outcome): string[] {
  const [{ story, popup, check }] = cause;
  const { happened, steps, fix } = tell(popup, check);
  const link = linkTo(report, story)?.replace(
    /[\s<>()\\]/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  const name = text(`${story.title}: ${story.name}`);
  const facts = {
    Story: `${link ? `[${name}](${link})` : name}${story.file ? `, in ${text(inRepository(story.file))}` : ""}`,
    "Drawn by": text(codeOf(cause) ?? ""),
    "One cause": text(groupingOf(cause) ?? ""),
    "What happened": text(happened),
    Steps: text(steps.join(" ")),
    Fix: text(fix),
  };
  const { language, note, code } = testFor(cause[0], report);
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return [
    `#### ${text(headline(popup, check))} (\`${check.id}\`)`,
    Object.entries(facts)
      .flatMap(([term, fact]) => (fact ? [`- **${term}:** ${fact}`] : []))
      .join("\n"),
    `<details><summary>A test</summary>\n\n${text(note)}\n\n${fence}${language}\n${code}\n${fence}\n\n</details>`,
  ];
}
