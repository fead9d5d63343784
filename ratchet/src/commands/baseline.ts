import type { Terminal } from "../cli/terminal";
import { UNRESOLVED_IMPORT } from "../debt/codes";
import type { Comparison } from "../debt/compare";
import { LATER_POLICIES, type Policy, type Settings } from "../debt/settings";
import { KINDS, type Entry, type Kind } from "../debt/types";
import { accepted, tightened } from "../debt/update";
import { Failure } from "../failure";
import { countByExtension } from "../project/unchecked";
import { printable } from "../report/tables";
import { groupBy, plural, sum } from "../util";
import { Project, type Call } from "./project";

const NAMED = 3;

const NOUNS: Record<Kind, string> = {
  javascript: "JavaScript file",
  marker: "marker",
  error: "error",
  "target-error": "target-only error",
  "ts-ignore": "@ts-ignore directive",
  "ts-expect-error": "unexplained @ts-expect-error directive",
  any: "explicit any type",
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
  const analysis = await project.analyse().catch((error: unknown) => {
    project.warnOfMissingPackages(undefined);
    throw error;
  });
  project.warnOfMissingPackages(analysis, `, then run "ts-ratchet baseline"`);
  const comparison = await project.compare(analysis);
  const ledger = accepted(analysis, comparison);
  const name = project.show(project.baselineFile);
  terminal.print(
    `${(await project.save(ledger, analysis)) ? `Wrote ${name}` : `${name} is up to date`}: ${describeDebt(ledger.entries)}.`,
  );
  if (project.hasBaseline && comparison.uncovered.length > 0) {
    terminal.print(terminal.paint("yellow", `Newly accepted: ${describeDebt(comparison.uncovered)}.`));
  }
  sayUnchecked(terminal, await project.unchecked(analysis));
  return 0;
}

export function sayUnchecked(terminal: Terminal, files: readonly string[]): void {
  if (files.length === 0) return;
  const names = files.slice(0, NAMED).join(", ") + (files.length > NAMED ? ", …" : "");
  terminal.print(terminal.paint("yellow", `Cannot be checked: ${countByExtension(files)} (${printable(names)}).`));
}

/** Switches on the later policies, and accepts only the debt that they are the first to count. */
async function upgrade(call: Call): Promise<number> {
  const switchedOn = new Set<Policy>();
  function settings(stored: Settings): Settings {
    for (const policy of LATER_POLICIES) if (!stored.policies[policy]) switchedOn.add(policy);
    return {
      ...stored,
      policies: { ...stored.policies, ...Object.fromEntries([...switchedOn].map((policy) => [policy, true])) },
    };
  }
  const project = new Project(call, { resolveConflicts: true, settings });
  project.requireBaseline();
  const analysis = await project.analyse();
  const comparison = await project.compare(analysis);
  if (comparison.paid.length > 0) requireResolvedImports(comparison);
  const counted = comparison.uncovered.filter(({ kind }) => kind === "any" && switchedOn.has("explicitAny"));
  const ledger = tightened(analysis, { ...comparison, covered: [...comparison.covered, ...counted] });
  const name = project.show(project.baselineFile);
  call.terminal.print(
    switchedOn.size > 0 ? `Switched on: ${[...switchedOn].join(", ")}.` : "The later policies are on already.",
  );
  call.terminal.print(
    `${(await project.save(ledger, analysis)) ? `Wrote ${name}` : `${name} is up to date`}: ${describeDebt(ledger.entries)}.`,
  );
  return 0;
}

export function baseline(call: Call): Promise<number> {
  return call.options.upgrade ? upgrade(call) : acceptDebt(call, new Project(call, { resolveConflicts: true }));
}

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
  const comparison = await project.compare(analysis);
  const { paid, revealed, renames, excess, lostChecks } = comparison;
  if (paid.length > 0) requireResolvedImports(comparison);
  const ledger = tightened(analysis, comparison);
  const hasChanged = await project.save(ledger, analysis);
  if (paid.length > 0) terminal.print(terminal.paint("green", `Paid: ${describeDebt(paid)}.`));
  if (revealed.length > 0) terminal.print(`Accepted, as typing brought them to light: ${describeDebt(revealed)}.`);
  if (renames > 0) terminal.print(`Followed ${plural(renames, "rename")}.`);
  const name = project.show(project.baselineFile);
  terminal.print(`${hasChanged ? `Wrote ${name}` : "Nothing to tighten"}: ${describeDebt(ledger.entries)} left.`);
  if (excess.length + lostChecks.length > 0) {
    terminal.print(terminal.paint("yellow", `There is new debt, which was not added. "ts-ratchet check" lists it.`));
  }
  return 0;
}
