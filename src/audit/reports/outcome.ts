import type { Comparison } from "../results/baseline";
import { causesOf, type Cause } from "../results/causes";
import { counts, type Refusal, type Report } from "../results/report";
import { gapsOf, totalsOf, type Gap, type Totals } from "../results/totals";
import { groupBy } from "../words";

/** What every report tells, counted once so that they agree. */
export interface Outcome {
  report: Report;
  totals: Totals;
  causes: Cause[];
  /** The causes that fail the run. */
  failing: Cause[];
  gaps: Gap[];
  refused: Refusal[];
  baseline: Comparison;
  failsOnAdvice: boolean;
  /** A path of the Storybook's project, from the root of its repository if that can be found. */
  inRepository: (file: string) => string;
}

export function outcomeOf(
  report: Report,
  settings: Pick<Outcome, "baseline" | "failsOnAdvice" | "inRepository">,
): Outcome {
  const { stories } = report;
  const causes = causesOf(stories);
  const refused = groupBy(
    stories.flatMap((story) => story.refused ?? []),
    ({ method, url }) => `${method} ${url}`,
  );
  return {
    ...settings,
    report,
    causes,
    totals: totalsOf(stories),
    failing: causes.filter(([{ check }]) => counts(check, settings.failsOnAdvice)),
    gaps: gapsOf(stories),
    refused: refused.map(([first]) => first),
  };
}

export function describeRefusal({ method, url, option }: Refusal): string {
  return `${method} ${url} (${option === "--offline" ? "under --offline" : option ? `without ${option}` : "a visit to another page"})`;
}
