import { levelOf } from "../analysis/levels";
import { carried } from "../debt/update";
import { requireUnchanged } from "../edit/apply";
import { planPromotion } from "../edit/promotion";
import { printable } from "../report/tables";
import { removeMarkers } from "../source/marker";
import { plural } from "../util";
import { requireResolvedImports } from "./baseline";
import { Project, type Call } from "./project";

export async function promote(call: Call): Promise<number> {
  const { operands, options, terminal } = call;
  const project = new Project(call);
  const before = await project.analyse();
  const { promoted, kept, vetoed, after } = planPromotion(
    before,
    project.chosen(before),
    project.ownCompiler,
    new Map(),
  );

  if (promoted.length > 0) {
    const comparison = project.hasBaseline && (await project.compare(before));
    if (comparison) requireResolvedImports(comparison);
    const ledger = comparison && carried(comparison, after, project.baseline.settings, new Map());
    const edits = await Promise.all(
      promoted.map(async ({ fileName, text, encoding }) => {
        const content = { text: await project.formatter.keep(removeMarkers(text), fileName), encoding };
        return { from: fileName, to: fileName, content };
      }),
    );
    requireUnchanged(promoted);
    if (!options.dryRun) await project.save(ledger, after, { edits });
  }

  for (const file of promoted) {
    terminal.print(
      `${options.dryRun ? "Would promote" : "Promoted"} ${project.show(file.fileName)} (level ${levelOf(file)}).`,
    );
  }
  for (const file of operands.length > 0 ? kept.keys() : vetoed) {
    terminal.print(`${project.show(file.fileName)} keeps its marker: ${printable(kept.get(file) ?? "")}.`);
  }
  if (operands.length === 0 && kept.size > 0) terminal.print(`Still needed: ${plural(kept.size, "marker")}.`);
  if (promoted.length + kept.size === 0) terminal.print("There is no marker to remove.");
  return 0;
}
