import { isUnfinished, type StoryResult } from "../results/report";
import { headline, tellInLines } from "../results/telling";
import type { Outcome } from "./outcome";

/** GitHub's workflow commands. It shows only a few for each step, so a cause gets one. */
export function annotations({ report, failing, inRepository }: Outcome): string[] {
  const command = ({ file }: StoryResult, title: string, lines: string[]): string => {
    const place = file ? `file=${property(inRepository(file))},` : "";
    return `::error ${place}title=${property(title)}::${lines.join("\n").replace(/[%\p{Cc}]/gu, encodeURIComponent)}`;
  };
  const faults = failing.map((cause) => {
    const [{ story, popup, check }] = cause;
    const ids = [...new Set(cause.map((finding) => finding.story.id))];
    return command(story, headline(popup, check), [...tellInLines(popup, check), `In: ${ids.join(", ")}`]);
  });
  const broken = report.stories.filter((story) => isUnfinished(story) && !story.isKnown);
  return [
    ...faults,
    ...broken.map((story) => command(story, `${story.id}: ${story.status}`, [story.detail ?? story.status])),
  ];
}

function property(text: string): string {
  return text.replace(/[%:,\p{Cc}]/gu, encodeURIComponent);
}
