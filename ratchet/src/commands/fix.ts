import { levelOf } from "../analysis/levels";
import type { Analysis, FileFacts } from "../analysis/types";
import { carried } from "../debt/update";
import { requireUnchanged } from "../edit/apply";
import { planPromotion } from "../edit/promotion";
import { unifiedDiff } from "../report/diff";
import { printable } from "../report/tables";
import { removeMarkers } from "../source/marker";
import { locate } from "../source/text";
import { typeFiles } from "../typing/fix";
import { groupBy, plural, sum } from "../util";
import { requireResolvedImports } from "./baseline";
import { Project, type Call } from "./project";

const MOST_LISTED = 40;

export async function fix(call: Call): Promise<number> {
  const { operands, options, terminal } = call;
  // Each trial leaves a whole checker as garbage. Collecting less often trades some memory for much of that time.
  process.env.GOGC ??= "300";
  const project = new Project(call);
  const { environment, ownCompiler } = project;
  const before = await project.analyse({ keepsTrees: true });
  project.warnOfMissingPackages(before);
  const comparison = project.hasBaseline && (await project.compare(before));
  if (comparison) requireResolvedImports(comparison);
  const chosen = project.chosen(before).filter(({ path }) => !environment.isExempt(path));
  const paths = new Set(chosen.map(({ path }) => path));
  const typing = await typeFiles(project, before, paths);
  const typed = [...typing.after.files.values()].filter(({ path }) => paths.has(path));
  const { promoted, kept, vetoed, after } = planPromotion(typing.after, typed, ownCompiler, typing.draft);

  const promotedPaths = new Set(promoted.map(({ path }) => path));
  const finalText = (file: FileFacts, text = file.text): string =>
    promotedPaths.has(file.path) ? removeMarkers(text) : text;
  const changed = typed.filter(({ path }) => typing.written.has(path) || promotedPaths.has(path));
  const isDry = options.dryRun === true;
  const edits = await Promise.all(
    changed.map(async (file) => {
      const content = { text: await project.formatter.keep(finalText(file), file.fileName), encoding: file.encoding };
      return { from: file.fileName, to: file.fileName, content, old: before.files.get(file.path)?.text ?? "" };
    }),
  );
  if (isDry) {
    for (const { to, old, content } of edits)
      terminal.print(await unifiedDiff(project.show(to), old, content.text, terminal));
  } else if (changed.length > 0) {
    const ledger = comparison && carried(comparison, after, project.baseline.settings, new Map());
    requireUnchanged(changed.flatMap(({ path }) => before.files.get(path) ?? []));
    await project.save(ledger, after, { edits });
  }

  for (const { path, fileName, errors } of changed) {
    const kinds = [...groupBy(typing.written.get(path) ?? [], (kind) => kind)].map(([kind, { length }]) =>
      plural(length, kind),
    );
    const counts = `${before.files.get(path)?.errors.length} → ${plural(errors.length, "error")}`;
    if (kinds.length > 0)
      terminal.print(`${isDry ? "Would type" : "Typed"} ${project.show(fileName)}: ${kinds.join(", ")} (${counts}).`);
  }
  for (const file of promoted)
    terminal.print(`${isDry ? "Would promote" : "Promoted"} ${project.show(file.fileName)} (level ${levelOf(file)}).`);
  for (const file of vetoed)
    terminal.print(`${project.show(file.fileName)} keeps its marker: ${printable(kept.get(file) ?? "")}.`);

  const listed = options.all || operands.length > 0 ? typing.left : typing.left.slice(0, MOST_LISTED);
  if (listed.length > 0) terminal.print("\nCould not infer:");
  for (const { file, offset, message } of listed) {
    const { line, column } = locate(finalText(file, file.text.slice(0, offset)), offset);
    terminal.print(`  ${project.show(file.fileName)}(${line},${column}): ${printable(message)}`);
  }
  if (listed.length < typing.left.length)
    terminal.print(terminal.paint("dim", `  and ${typing.left.length - listed.length} more (--all shows them)`));

  const total = ({ files }: Analysis): number => sum(paths, (path) => files.get(path)?.errors.length ?? 0);
  const left = total(after) > 0 ? ` "ts-ratchet errors" lists them.` : "";
  const outcome =
    changed.length > 0
      ? `${plural(total(before), "error")} before, ${total(after).toLocaleString("en")} after.`
      : `Nothing to change: ${plural(total(after), "error")} left.`;
  terminal.print(`${listed.length > 0 ? "\n" : ""}${outcome}${isDry ? "" : left}`);
  const scripts = chosen.filter(({ javascript }) => javascript).length;
  if (scripts > 0)
    terminal.print(`Left alone: ${plural(scripts, "JavaScript file")}. "ts-ratchet convert" comes first for those.`);
  return 0;
}
