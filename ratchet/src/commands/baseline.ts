import type { Comparison } from "../debt/compare";
import { KINDS, type Entry, type Kind } from "../debt/types";
import { accepted, tightened } from "../debt/update";
import { Failure } from "../failure";
import { groupBy, plural, sum } from "../util";
import { Project, type Call } from "./project";

const NOUNS: Record<Kind, string> = {
  javascript: "JavaScript file",
  marker: "marker",
  error: "error",
  "target-error": "target-only error",
  "ts-ignore": "@ts-ignore directive",
  "ts-expect-error": "unexplained @ts-expect-error directive",
  import: "import violation",
};

export function describeDebt(debt: readonly (Pick<Entry, "kind"> & { count?: number })[]): string {
  const byKind = groupBy(debt, ({ kind }) => kind);
  const counted = KINDS.filter((kind) => byKind.has(kind)).map((kind) => {
    return plural(
      sum(byKind.get(kind) ?? [], ({ count = 1 }) => count),
      NOUNS[kind],
    );
  });
  return counted.join(", ") || "no debt";
}

export async function acceptDebt({ terminal }: Call, project: Project): Promise<number> {
  const analysis = await project.analyse();
  const comparison = project.compare(analysis);
  const ledger = accepted(analysis, comparison);
  const name = project.show(project.baselineFile);
  terminal.print(
    `${project.save(ledger) ? `Wrote ${name}` : `${name} is up to date`}: ${describeDebt(ledger.entries)}.`,
  );
  if (project.hasBaseline && comparison.uncovered.length > 0) {
    terminal.print(terminal.paint("yellow", `Newly accepted: ${describeDebt(comparison.uncovered)}.`));
  }
  return 0;
}

export function baseline(call: Call): Promise<number> {
  return acceptDebt(call, new Project(call, { resolveConflicts: true }));
}

const UNRESOLVED_IMPORT = new Set<number | undefined>([2307, 2792, 2875, 7016]);

/** What comes from an import that does not resolve is `any`, so errors vanish when packages are not installed. */
export function requireResolvedImports({ uncovered }: Comparison): void {
  const broken = uncovered.find(({ code }) => UNRESOLVED_IMPORT.has(code));
  if (!broken) return;
  throw new Failure(
    `${broken.file} has a new import without types, so errors may be missing rather than fixed. Nothing was written. ` +
      `Are the packages installed?\n${broken.diagnostic?.text}`,
  );
}

export async function tighten(call: Call): Promise<number> {
  const { terminal } = call;
  const project = new Project(call, { resolveConflicts: true });
  project.requireBaseline();
  const analysis = await project.analyse();
  const comparison = project.compare(analysis);
  const { paid, renames, excess, lostChecks } = comparison;
  if (paid.length > 0) requireResolvedImports(comparison);
  const ledger = tightened(analysis, comparison);
  const hasChanged = project.save(ledger);
  if (paid.length > 0) terminal.print(terminal.paint("green", `Paid: ${describeDebt(paid)}.`));
  if (renames > 0) terminal.print(`Followed ${plural(renames, "rename")}.`);
  const name = project.show(project.baselineFile);
  terminal.print(`${hasChanged ? `Wrote ${name}` : "Nothing to tighten"}: ${describeDebt(ledger.entries)} left.`);
  if (excess.length + lostChecks.length > 0) {
    terminal.print(terminal.paint("yellow", `There is new debt, which was not added. "ts-ratchet check" lists it.`));
  }
  return 0;
}
