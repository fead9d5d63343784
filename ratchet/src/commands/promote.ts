import { levelOf } from "../analysis/levels";
import type { FileFacts } from "../analysis/types";
import { carried } from "../debt/update";
import { applyEdits } from "../edit/apply";
import { removeMarkers } from "../source/marker";
import { plural } from "../util";
import { requireResolvedImports } from "./baseline";
import { Project, type Call } from "./project";

/** Why a file has to keep its marker, if it does. */
function obstacle({ tscErrors, errors, javascript, checkedBy }: FileFacts): string | undefined {
  if (javascript && checkedBy === null) return "nothing checks this JavaScript file";
  if (errors.some(({ own }) => own)) return plural(errors.filter(({ own }) => own).length, "error");
  return tscErrors.length > 0 ? "tsc would call a directive unused that only the target options need" : undefined;
}

export async function promote(call: Call): Promise<number> {
  const { operands, options, terminal } = call;
  const project = new Project(call);
  const before = await project.analyse();
  const chosen =
    operands.length > 0 ? operands.flatMap((operand) => project.select(before, operand)) : before.files.values();
  const marked = [...new Set(chosen)].filter(({ marker }) => marker !== undefined);
  const promoted = marked.filter((file) => !obstacle(file)).map((file) => ({ ...file, marker: undefined }));

  if (promoted.length > 0) {
    const comparison = project.hasBaseline && project.compare(before);
    if (comparison) requireResolvedImports(comparison);
    const after = {
      ...before,
      files: new Map([...before.files, ...promoted.map((file) => [file.path, file] as const)]),
    };
    const ledger = comparison && carried(comparison, after, project.baseline.settings, new Map());
    const edits = promoted.map(({ fileName, text, encoding }) => {
      return { from: fileName, to: fileName, content: { text: removeMarkers(text), encoding } };
    });
    if (!options["dry-run"]) applyEdits(edits, () => ledger && project.save(ledger));
  }

  for (const file of promoted) {
    terminal.print(
      `${options["dry-run"] ? "Would promote" : "Promoted"} ${project.show(file.fileName)} (level ${levelOf(file)}).`,
    );
  }
  const kept = marked.filter(obstacle);
  if (operands.length > 0)
    for (const file of kept) terminal.print(`${project.show(file.fileName)} keeps its marker: ${obstacle(file)}.`);
  else if (kept.length > 0) terminal.print(`Still needed: ${plural(kept.length, "marker")}.`);
  if (marked.length === 0) terminal.print("There is no marker to remove.");
  return 0;
}
