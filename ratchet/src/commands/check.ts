import { existsSync } from "node:fs";
import path from "node:path";
import { levelOf } from "../analysis/levels";
import type { Analysis } from "../analysis/types";
import { idleMarkerFindings, levelFindings, newDebtFindings, paidFindings, type Finding } from "../report/findings";
import { githubFinding, plainFinding, prettyFinding } from "../report/print-findings";
import { ancestors, plural, slash } from "../util";
import { describeDebt, sayUnchecked } from "./baseline";
import { Project, type Call } from "./project";

const MOST_WARNINGS = 10;

export function printerFor({ options, terminal, cwd, host }: Call): (finding: Finding) => string {
  if (options.format === "github") {
    const root =
      host.env.GITHUB_WORKSPACE ?? [...ancestors(cwd)].find((at) => existsSync(path.join(at, ".git"))) ?? cwd;
    return (finding) => githubFinding(finding, slash(root));
  }
  return (finding) => (terminal.hasColour ? prettyFinding(finding, cwd, terminal.paint) : plainFinding(finding, cwd));
}

export function openForCheck(call: Call): Project {
  const project = new Project(call);
  if (call.options.minLevel === undefined) project.requireBaseline();
  return project;
}

/** Prints the verdict on an analysis, and returns the exit code. */
export async function judge(call: Call, project: Project, analysis: Analysis): Promise<number> {
  const { options, terminal } = call;
  const [comparison, unchecked] = await Promise.all([project.compare(analysis), project.unchecked(analysis)]);
  const { excess, lostChecks, paid, covered, revealed } = comparison;
  const least = options.minLevel ?? "D";
  const below = [...analysis.files.values()].filter(
    (file) => levelOf(file) > least && !project.environment.isExempt(file.path),
  );
  // Without a baseline all debt is new, and the level alone decides. The debt then shows why a file is below it.
  const belowNames = new Set(below.map(({ fileName }) => fileName));
  const newDebt = newDebtFindings(analysis, comparison, project.baseline.settings).filter(
    ({ fileName }) => project.hasBaseline || belowNames.has(fileName),
  );
  const errors = [...newDebt, ...levelFindings(below, least), ...(options.exact ? paidFindings(analysis, paid) : [])];
  const findings = [...idleMarkerFindings(analysis).slice(0, MOST_WARNINGS), ...errors];
  if (findings.length > 0) terminal.print(findings.map(printerFor(call)).join("\n") + (terminal.hasColour ? "" : "\n"));

  const fail = (text: string): void => terminal.print(terminal.paint("red", text));
  if (project.hasBaseline && excess.length > 0) {
    fail(`New debt: ${describeDebt(excess.map(({ count, suspects }) => ({ kind: suspects[0].kind, count })))}.`);
  }
  if (lostChecks.length > 0) fail(`Less is checked than before, in ${plural(lostChecks.length, "place")}.`);
  if (project.hasBaseline && newDebt.length > 0) terminal.print(`Fix it, or accept it with "ts-ratchet baseline".`);
  if (below.length > 0) fail(`Below level ${least}: ${plural(below.length, "file")}.`);
  if (errors.length === 0) {
    const files = plural(analysis.files.size, "file");
    const verdict = project.hasBaseline ? `No new debt in ${files}.` : `Nothing below level ${least} in ${files}.`;
    terminal.print(
      terminal.paint("green", verdict) + (covered.length > 0 ? ` Accepted: ${describeDebt(covered)}.` : ""),
    );
  }
  sayUnchecked(terminal, unchecked);
  if (revealed.length > 0)
    terminal.print(`Brought to light by typing, in code that has not changed: ${describeDebt(revealed)}.`);
  if (paid.length > 0) {
    (options.exact ? fail : terminal.print.bind(terminal))(
      `Paid: ${describeDebt(paid)}. Lock that in with "ts-ratchet tighten".`,
    );
  }
  return errors.length > 0 ? 1 : 0;
}

export async function check(call: Call): Promise<number> {
  const project = openForCheck(call);
  return judge(call, project, await project.analyse());
}
