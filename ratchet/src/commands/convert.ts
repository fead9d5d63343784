import { analyse } from "../analysis/analyse";
import { levelOf } from "../analysis/levels";
import { carried } from "../debt/update";
import { requireUnchanged } from "../edit/apply";
import { Conversion } from "../edit/conversion";
import { Failure } from "../failure";
import type { Draft } from "../project/units";
import { repositoryRoot } from "../project/repository";
import { describeNeeds } from "../report/needs";
import { printable } from "../report/tables";
import { needsOf } from "../tools/needs";
import { relative } from "../util";
import { Project, type Call } from "./project";

export async function convert(call: Call): Promise<number> {
  const { operands, options, terminal } = call;
  const project = new Project(call);
  const { environment, config, baseline, ownCompiler, baselineFile } = project;
  const before = await project.analyse({ keepsTrees: true });
  const chosen = operands.flatMap((operand) => {
    const scripts = project.select(before, operand).filter(({ javascript }) => javascript);
    if (scripts.length === 0) throw new Failure(`There is no JavaScript to convert in ${operand}.`);
    return scripts;
  });
  const trial = (draft: Draft) => analyse({ ...environment, draft }, config);
  const conversion = Conversion.start(
    { compiler: environment.compiler, ownCompiler, formatter: project.formatter, trial, baselineFile },
    before,
    chosen,
  );
  const needs = options.force ? [] : needsOf(environment.compiler, repositoryRoot(before.folder), conversion.targets);
  if (needs.length > 0) {
    terminal.print(await describeNeeds(needs, project, terminal));
    throw new Failure(
      "Nothing was changed. Run this again when the tools are ready, or with --force if they already are.",
    );
  }
  await conversion.finish();
  const { edits, moved, remarks, notices, after } = conversion;
  const exempt = baseline.settings.exempt.map((rule) =>
    rule.path === undefined ? rule : { ...rule, path: moved.get(rule.path.replace(/^\.\//, "")) ?? rule.path },
  );
  const settings = { ...baseline.settings, exempt };
  const ledger = project.hasBaseline && carried(await project.compare(before), after, settings, moved);
  if (!options.dryRun) {
    requireUnchanged([...before.files.values()].filter(({ fileName }) => edits.has(fileName)));
    await project.save(ledger, after, { settings, edits: [...edits.values()] });
  }

  const [converted, updated, renamed] = options.dryRun
    ? ["Would convert", "Would update", "Would rename"]
    : ["Converted", "Updated", "Renamed"];
  for (const { from, to, link } of edits.values()) {
    const file = after.files.get(relative(after.folder, to));
    const details = remarks.get(to) ?? [];
    if (from === to && details.length > 0)
      terminal.print(terminal.paint("yellow", `${project.show(from)} ${details.join(", ")}.`));
    else if (from === to)
      terminal.print(`${updated} the ${link === undefined ? "paths in" : "link"} ${project.show(from)}.`);
    else if (!file || link !== undefined)
      terminal.print(
        `${renamed} ${link === undefined ? "" : "the link "}${project.show(from)} to ${project.show(to)}.`,
      );
    else
      terminal.print(
        `${converted} ${project.show(from)} to ${project.show(to)} (${[`level ${levelOf(file)}`, ...details].join(", ")}).`,
      );
  }
  if (notices.length > 0) terminal.print(terminal.paint("yellow", "\nLook at these yourself:"));
  for (const { fileName, line, message } of notices)
    terminal.print(`  ${project.show(fileName)}${line ? `:${line}` : ""}: ${printable(message)}`);
  return 0;
}
