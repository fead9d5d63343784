import type { StepResult } from "ttl-workbench/testing";
import { table } from "../support/figures";

/** The contract's results, by library and then by popup. */
export type Scores = Map<string, Map<string, StepResult[]>>;

function tally(results: readonly StepResult[]): string {
  const count = (wanted: StepResult["status"]): number => results.filter(({ status }) => status === wanted).length;
  if (results.length === 0) return "–";
  return `${count("passed")} of ${count("passed") + count("failed")}${count("not run") ? ` (${count("not run")} not run)` : ""}`;
}

/** A table of the totals, and one of the steps in which any library differs. */
export function report(scores: Scores): string {
  const libraries = [...scores.values()];
  const popups = [...new Set(libraries.flatMap((library) => [...library.keys()]))];
  const totals = table([
    ["Steps passed", ...scores.keys()],
    ...popups.map((popup) => [popup, ...libraries.map((library) => tally(library.get(popup) ?? []))]),
    ["All", ...libraries.map((library) => tally([...library.values()].flat()))],
  ]);

  const failed = libraries
    .flatMap((library) => [...library.values()].flat())
    .filter(({ status }) => status === "failed");
  const names = [...new Set(failed.map(({ name }) => name))].sort();
  const whereItDiffers = (library: Map<string, StepResult[]>, step: string): string =>
    popups
      .filter((popup) => library.get(popup)?.some(({ name, status }) => name === step && status === "failed"))
      .join(", ");
  const differences = table([
    ["Popups that differ", ...scores.keys()],
    ...names.map((step) => [step, ...libraries.map((library) => whereItDiffers(library, step))]),
  ]);
  return names.length > 0 ? `${totals}\n\n${differences}` : totals;
}
