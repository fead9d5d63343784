import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { writeAtomically } from "../edit/write";
import { Failure } from "../failure";
import { GENERATOR, htmlReport } from "../report/html";
import { markdownReport } from "../report/markdown";
import { planOf, reportOf, survey } from "../report/report";
import { ESTIMATE_NOTE, headline, planTable } from "../report/tables";
import { textReport, textTable } from "../report/text";
import { readText } from "../source/text";
import { absolute } from "../util";
import { sayUnchecked } from "./baseline";
import { Project, type Call } from "./project";

const ROWS = 20;

function requireReplaceable(file: string, given: string): void {
  const text = existsSync(file) ? readText(file).text : "";
  if (text.trim() && !text.includes(GENERATOR))
    throw new Failure(`${given} exists and is not a report. Choose another name.`);
}

export async function status(call: Call): Promise<number> {
  const { options, terminal, cwd } = call;
  const project = new Project(call, { writesBaseline: false });
  const htmlFile = options.html === undefined ? undefined : absolute(cwd, options.html);
  if (htmlFile) requireReplaceable(htmlFile, project.show(htmlFile));
  const coverage = options.coverage !== false;
  const showsPlan = Boolean(options.json ?? options.markdown ?? htmlFile);
  const result = await survey(project.environment, project.config, project.baseline.settings, {
    any: true,
    coverage,
    estimates: showsPlan,
  });
  project.sayTranslations(result.analysis);
  const report = reportOf(
    result,
    project.config,
    project.baseline.settings,
    coverage,
    await project.unchecked(result.analysis),
  );
  const limit = options.all ? Infinity : ROWS;

  if (options.json) terminal.print(JSON.stringify(report, null, 2));
  else if (options.markdown) terminal.print(markdownReport(report, limit));
  else terminal.print(htmlFile ? headline(report) : textReport(report, terminal.paint, limit));
  if (htmlFile) {
    mkdirSync(path.dirname(htmlFile), { recursive: true });
    writeAtomically(htmlFile, htmlReport(report, path.basename(project.environment.folder)));
    terminal.warn(`Wrote ${project.show(htmlFile)}.`);
  }
  return 0;
}

export async function plan(call: Call): Promise<number> {
  const { options, terminal } = call;
  const project = new Project(call, { writesBaseline: false });
  const result = await survey(project.environment, project.config, project.baseline.settings, {
    any: false,
    coverage: false,
    estimates: true,
  });
  project.sayTranslations(result.analysis);
  const steps = planOf(result);
  const unchecked = await project.unchecked(result.analysis);
  if (options.json)
    terminal.print(JSON.stringify({ version: 1, steps, ...(unchecked.length > 0 && { unchecked }) }, null, 2));
  else if (steps.length === 0)
    terminal.print(`Every file ${unchecked.length > 0 ? "that can be checked " : ""}is at level A.`);
  else {
    terminal.print(textTable(planTable(steps), terminal.paint, options.all ? Infinity : 2 * ROWS));
    if (steps.some(({ estimated }) => estimated)) terminal.print(terminal.paint("dim", `\n${ESTIMATE_NOTE}`));
  }
  if (!options.json) sayUnchecked(terminal, unchecked);
  return 0;
}
