import path from "node:path";
import { headline, tellInLines } from "../results/telling";
import { counts, isUnfinished, type Report, type StoryResult } from "../report";
import { componentsOf } from "./totals";

/** GitHub's workflow commands. It shows only a few for each step, so a fault that stories share gets one. */
export function annotations({ stories }: Report, failsOnAdvice: boolean): string[] {
  const flaws = componentsOf(stories).flatMap((component) => component.flaws);
  const errors = flaws
    .filter(([{ check }]) => counts(check, failsOnAdvice))
    .map((flaw) => {
      const [{ story, popup, check }] = flaw;
      const ids = [...new Set(flaw.map((finding) => finding.story.id))];
      return command("error", story, headline(popup, check), [...tellInLines(popup, check), `In: ${ids.join(", ")}`]);
    });
  const warnings = stories
    .filter(isUnfinished)
    .map((story) => command("warning", story, `${story.id}: ${story.status}`, [story.detail ?? story.status]));
  return [...errors, ...warnings];
}

function command(level: "error" | "warning", { file }: StoryResult, title: string, lines: string[]): string {
  // A story's path is from the Storybook's project, and GitHub wants it from the repository.
  const inRepository = file && path.relative(process.env.GITHUB_WORKSPACE ?? ".", file).replaceAll(path.sep, "/");
  const place = inRepository ? `file=${property(inRepository)},` : "";
  return `::${level} ${place}title=${property(title)}::${lines.join("\n").replace(/[%\p{Cc}]/gu, encodeURIComponent)}`;
}

function property(text: string): string {
  return text.replace(/[%:,\p{Cc}]/gu, encodeURIComponent);
}
