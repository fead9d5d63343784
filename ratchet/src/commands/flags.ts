import type { Diagnostic } from "typescript/async";
import { analyse, type UnitVisitor } from "../analysis/analyse";
import { mergeErrors } from "../analysis/merge-errors";
import type { FileFacts } from "../analysis/types";
import { errorsUnder } from "../analysis/what-if";
import { STRICT_FLAGS, STRICTNESS_FLAGS, type Options, type StrictnessFlag } from "../project/options";
import { textTable } from "../report/text";
import { compareText } from "../util";
import { Project, type Call } from "./project";

interface Cost {
  flag: StrictnessFlag;
  errors: number;
  files: number;
  /** The part of `errors` that is behind a marker, and would not break the build. */
  hiddenErrors: number;
  /** A flag that has to be switched on with it, whose errors are included. */
  needs: StrictnessFlag | null;
}

const NEED_NULL_CHECKS = new Set([
  "strictPropertyInitialization",
  "exactOptionalPropertyTypes",
  "noUncheckedIndexedAccess",
]);

function addedErrors(file: FileFacts, withFlag: readonly Diagnostic[]): number {
  return mergeErrors(file.tscErrors, withFlag).filter(({ own }) => !own).length;
}

export async function flags(call: Call): Promise<number> {
  const { options, terminal } = call;
  const project = new Project(call, { writesBaseline: false });
  const costs = new Map<StrictnessFlag, Cost>();
  const visit: UnitVisitor = async (checker, all) => {
    const files = all.filter(({ path }) => !project.environment.isExempt(path));
    const own = checker.unit.options;
    for (const flag of checker.unit.bystanders ? [] : STRICTNESS_FLAGS.filter((name) => !own[name])) {
      const needs = NEED_NULL_CHECKS.has(flag) && !own.strictNullChecks ? "strictNullChecks" : null;
      const trial: Options = { ...own, [flag]: true, ...(needs && { [needs]: true }) };
      const cost = costs.get(flag) ?? { flag, errors: 0, files: 0, hiddenErrors: 0, needs };
      costs.set(flag, cost);
      cost.needs ??= needs;
      for (const [file, errors] of await errorsUnder(project.environment, checker, files, trial)) {
        const added = addedErrors(file, errors);
        cost.errors += added;
        cost.files += Number(added > 0);
        if (file.marker !== undefined) cost.hiddenErrors += added;
      }
    }
  };
  const analysis = await analyse(project.environment, project.config, { visit });
  project.sayTranslations(analysis);
  const sorted = [...costs.values()].sort(
    (a, b) => a.errors - b.errors || compareText(a.needs ?? "", b.needs ?? "") || compareText(a.flag, b.flag),
  );
  const rows = sorted.map(({ flag, errors, files, hiddenErrors, needs }) => {
    const notes = [
      STRICT_FLAGS.some((name) => name === flag) && "part of strict",
      needs && `includes ${needs}, which it needs`,
    ];
    return [flag, errors, hiddenErrors, files, notes.filter(Boolean).join("; ")];
  });
  const table = {
    title: "Flags that are off, cheapest first",
    columns: ["Flag", ">New errors", ">Behind markers", ">Files", "Note"],
    rows,
  };
  if (options.json) terminal.print(JSON.stringify({ version: 1, flags: sorted }, null, 2));
  else terminal.print(rows.length > 0 ? textTable(table, terminal.paint) : "Every strictness flag is on.");
  return 0;
}
