import { analyse } from "../analysis/analyse";
import { levelOf } from "../analysis/levels";
import { carried } from "../debt/update";
import { applyEdits } from "../edit/apply";
import { planConversion } from "../edit/conversion";
import { Failure } from "../failure";
import { plural, relative } from "../util";
import { Project, type Call } from "./project";

export async function convert(call: Call): Promise<number> {
  const { operands, options, terminal } = call;
  const project = new Project(call);
  const { environment, config, baseline } = project;
  const before = await project.analyse();
  const chosen = operands.flatMap((operand) => {
    const scripts = project.select(before, operand).filter(({ javascript }) => javascript);
    if (scripts.length === 0) throw new Failure(`There is no JavaScript to convert in ${operand}.`);
    return scripts;
  });
  const { edits, moved, marked, reexported, after } = await planConversion(
    environment.compiler,
    before,
    [...new Set(chosen)],
    (draft) => analyse({ ...environment, draft }, config),
  );
  const ledger = project.hasBaseline && carried(project.compare(before), after, baseline.settings, moved);
  if (!options["dry-run"]) applyEdits([...edits.values()], () => ledger && project.save(ledger));

  const [converted, updated] = options["dry-run"] ? ["Would convert", "Would update"] : ["Converted", "Updated"];
  for (const { from, to } of edits.values()) {
    const file = after.files.get(relative(after.folder, to));
    if (from === to || !file) {
      terminal.print(`${updated} the paths in ${project.show(from)}.`);
      continue;
    }
    const details = [
      `level ${levelOf(file)}`,
      marked.has(to) && `with a marker for ${plural(file.tscErrors.length, "error")}`,
      reexported.has(to) && "module.exports rewritten as exports",
    ];
    terminal.print(
      `${converted} ${project.show(from)} to ${project.show(to)} (${details.filter(Boolean).join(", ")}).`,
    );
  }
  for (const { path, fileName, tscErrors, marker } of after.files.values()) {
    const gained = tscErrors.length - (before.files.get(path)?.tscErrors.length ?? Infinity);
    if (gained <= 0 || marker !== undefined) continue;
    terminal.print(
      terminal.paint("yellow", `${project.show(fileName)} gains ${plural(gained, "error")}, which tsc will report.`),
    );
  }
  return 0;
}
