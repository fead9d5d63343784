import { existsSync } from "node:fs";
import path from "node:path";
import { visibleErrors } from "../bulk/entries";
import {
  bulkKey,
  missingFrom,
  patternRuleOf,
  readSuppressions,
  SCHEMA,
  SUPPRESSIONS_NAME,
} from "../bulk/suppressions-file";
import { exemptionTest } from "../debt/settings";
import { widened } from "../debt/update";
import { writeAtomically } from "../edit/write";
import { Failure } from "../failure";
import { locateProject } from "../project/locate";
import { lineEnding, readText } from "../source/text";
import { absolute, ancestors, groupBy, plural, relative } from "../util";
import { describeDebt } from "./baseline";
import { Project, type Call } from "./project";

function suppressionsFile({ cwd, operands: [given], options }: Call, { searchUpward = false } = {}): string {
  if (given !== undefined) return absolute(cwd, given);
  const { folder } = locateProject(cwd, options.project);
  const places = [...(searchUpward ? ancestors(folder) : [])].map((at) => absolute(at, SUPPRESSIONS_NAME));
  return places.find((file) => existsSync(file)) ?? absolute(folder, SUPPRESSIONS_NAME);
}

export async function importBulk(call: Call): Promise<number> {
  const { options, terminal, cwd } = call;
  const file = suppressionsFile(call, { searchUpward: true });
  if (!existsSync(file)) throw new Failure(`There is no ${relative(cwd, file)} to import.`);
  const { json, entries, exemptions } = readSuppressions(file);
  // The file names its tsconfig, which matters when that is another one in the same folder.
  const named = typeof json.project === "string" ? absolute(path.dirname(file), json.project) : "";
  const isNeighbour =
    options.project === undefined &&
    existsSync(named) &&
    path.posix.dirname(named) === locateProject(cwd, undefined).folder;
  const project = new Project(isNeighbour ? { ...call, options: { ...options, project: named } } : call, {
    settings: (stored) => ({ ...stored, exempt: [...stored.exempt, ...missingFrom(stored.exempt, exemptions)] }),
  });
  const analysis = await project.analyse();
  const comparison = await project.compare(analysis);
  const visible = visibleErrors(project.environment.compiler, analysis);

  // ts-bulk-suppress does not save --strict-scope, so a file can hold strict ids without saying so.
  const listed = new Set(entries.map(bulkKey));
  const matches = (mode: "plain" | "strict"): number =>
    visible.filter((error) => listed.has(bulkKey(error[mode]))).length;
  const isStrict = options.strictScope ?? (json.strictScope === true || matches("strict") > matches("plain"));
  const keys = new Map(visible.map((error) => [error.diagnostic, bulkKey(isStrict ? error.strict : error.plain)]));

  // ts-bulk-suppress knows nothing of the other kinds of debt, so a first baseline starts with all of them.
  const taken = comparison.uncovered.filter(({ diagnostic }) => {
    const key = diagnostic && keys.get(diagnostic);
    return key === undefined ? !project.hasBaseline : listed.has(key);
  });
  const ledger = widened(analysis, comparison, taken);
  await project.save(ledger, analysis);

  const live = new Set(keys.values());
  const stale = [...listed].filter((key) => !live.has(key)).length;
  const left = comparison.uncovered.length - taken.length;
  const ids = isStrict ? "strict" : "default";
  terminal.print(
    `Read ${plural(entries.length, "suppression")} (${ids} scope ids) and ${plural(exemptions.length, "pattern rule")}.`,
  );
  terminal.print(`Wrote ${project.show(project.baselineFile)}: ${describeDebt(ledger.entries)}.`);
  if (stale > 0) terminal.print(`Left out ${plural(stale, "suppression")} that no error matches.`);
  if (left > 0)
    terminal.print(
      terminal.paint("yellow", `Not covered: ${plural(left, "item")} of debt. "ts-ratchet check" lists them.`),
    );
  return 0;
}

export async function exportBulk(call: Call): Promise<number> {
  const { options, terminal } = call;
  const file = suppressionsFile(call);
  const existing = existsSync(file) ? readSuppressions(file) : undefined;
  const project = new Project(call);
  const analysis = await project.analyse();
  const { exempt } = project.baseline.settings;
  const isExempt = exemptionTest(exempt);
  const uncovered = project.hasBaseline ? (await project.compare(analysis)).uncovered : [];
  const unaccepted = new Set(uncovered.map(({ diagnostic }) => diagnostic));
  const isStrict = options.strictScope ?? existing?.json.strictScope === true;
  const visible = visibleErrors(project.environment.compiler, analysis);
  const entries = visible
    .filter(({ diagnostic, plain }) => !unaccepted.has(diagnostic) && !isExempt(plain.filename, plain.code))
    .map((error) => (isStrict ? error.strict : error.plain));

  // An entry that ts-bulk-suppress wrote itself has the code that the team's own compiler gives.
  const written = groupBy(existing?.entries ?? [], bulkKey);
  const preferred = entries.flatMap((entry) => written.get(bulkKey(entry)) ?? entry);
  const bulkSuppressors = [...new Map(preferred.map((entry) => [JSON.stringify(entry), entry])).values()];
  const patternSuppressors = [
    ...((existing?.json.patternSuppressors ?? []) as unknown[]),
    ...missingFrom(existing?.exemptions ?? [], exempt).map(patternRuleOf),
  ];
  const json = {
    $schema: SCHEMA,
    project: `./${relative(path.posix.dirname(file), project.config)}`,
    ...existing?.json,
    patternSuppressors,
    bulkSuppressors,
    ...(!existing && { strictScope: false, ignoreConfigError: false, ignoreExternalError: false }),
    ...(isStrict && { strictScope: true }),
  };
  writeAtomically(
    file,
    `${JSON.stringify(json, null, 2)}\n`.replaceAll("\n", lineEnding(existing ? readText(file).text : "")),
  );
  const counts = `${plural(bulkSuppressors.length, "suppression")} and ${plural(patternSuppressors.length, "pattern rule")}`;
  terminal.print(`Wrote ${project.show(file)}: ${counts}.`);
  const left = visible.filter(({ diagnostic }) => unaccepted.has(diagnostic)).length;
  if (left > 0)
    terminal.print(terminal.paint("yellow", `Left out ${plural(left, "error")} that the baseline does not cover.`));
  return 0;
}
