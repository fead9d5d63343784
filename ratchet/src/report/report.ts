import path from "node:path";
import { analyse, type UnitVisitor } from "../analysis/analyse";
import { countAny, type AnyCount } from "../analysis/any-types";
import { dependenciesOf, levelOf, violationsOf } from "../analysis/levels";
import { LEVELS, type Analysis, type CompilerError, type FileFacts } from "../analysis/types";
import type { Environment, UnitChecker } from "../analysis/unit-checker";
import { errorsUnder } from "../analysis/what-if";
import { hasReason } from "../debt/items";
import { exemptionTest, type Settings } from "../debt/settings";
import { targetOptions } from "../project/options";
import { locate } from "../source/text";
import { groupBy, sum } from "../util";
import { makePlan, type Step } from "./plan";
import type { Counts, Report } from "./types";

export interface Survey {
  /** Without the files and errors that are exempt. */
  analysis: Analysis;
  exempt: number;
  anyCounts: Map<FileFacts, AnyCount>;
  /** The errors that unchecked JavaScript would have under `checkJs` and the target options. */
  estimates: Map<FileFacts, number>;
}

async function estimate(
  environment: Environment,
  checker: UnitChecker,
  files: FileFacts[],
): Promise<[FileFacts, number][]> {
  const { unit } = checker;
  const base = (unit.bystanders ?? unit).options;
  const options = { ...targetOptions(base, environment.target), allowJs: true, checkJs: true };
  const unchecked = files.filter(({ javascript, checkedBy }) => javascript && checkedBy === null);
  const errors = await errorsUnder(environment, checker, unchecked, options);
  return [...errors].map(([file, { length }]) => [file, length]);
}

export async function survey(
  environment: Environment,
  config: string,
  settings: Settings,
  wanted: { any: boolean; coverage: boolean; estimates: boolean },
): Promise<Survey> {
  const isExempt = exemptionTest(settings.exempt);
  const anyCounts: Survey["anyCounts"] = new Map();
  const estimates: Survey["estimates"] = new Map();
  const visit: UnitVisitor = async (checker, all) => {
    const files = all.filter(({ path }) => !isExempt(path));
    if (wanted.any)
      for (const count of await countAny(environment, checker, files, wanted.coverage)) anyCounts.set(...count);
    if (wanted.estimates) for (const count of await estimate(environment, checker, files)) estimates.set(...count);
  };
  const whole = await analyse(environment, config, { visit });
  const files = new Map([...whole.files].filter(([path]) => !isExempt(path)));
  for (const file of files.values())
    file.errors = file.errors.filter(({ diagnostic }) => !isExempt(file.path, diagnostic.code));
  return { analysis: { ...whole, files }, exempt: whole.files.size - files.size, anyCounts, estimates };
}

export function planOf({ analysis, estimates }: Survey): Step[] {
  const unfinished = [...analysis.files.values()].filter((file) => levelOf(file) !== "A");
  return makePlan(
    unfinished.map((file) => ({
      path: file.path,
      errors: estimates.get(file) ?? file.errors.length,
      estimated: estimates.has(file),
      imports: dependenciesOf(analysis, file).map(({ target }) => target.path),
    })),
  );
}

function errorCounts(errors: readonly CompilerError[]): Pick<Counts, "errors" | "targetErrors"> {
  return { errors: sum(errors, ({ own }) => Number(own)), targetErrors: sum(errors, ({ target }) => Number(target)) };
}

export function idleMarkersOf(files: Iterable<FileFacts>): (Report["idleMarkers"][number] & { inComment: boolean })[] {
  return [...files].flatMap((file) =>
    file.idleMarkers.map(({ offset, ...rest }) => ({ path: file.path, line: locate(file.text, offset).line, ...rest })),
  );
}

export function reportOf(
  result: Survey,
  config: string,
  settings: Settings,
  withCoverage: boolean,
  unchecked: string[],
): Report {
  const { analysis, anyCounts } = result;
  const files = [...analysis.files.values()];

  function countsOf(some: readonly FileFacts[]): Counts {
    const total = (key: keyof AnyCount): number => sum(some, (file) => anyCounts.get(file)?.[key] ?? 0);
    const directives = some.flatMap((file) => file.directives);
    // Rounded down, so that 100 means all.
    const coverage = total("identifiers") ? Math.floor((1000 * total("typed")) / total("identifiers")) / 10 : 100;
    return {
      ...errorCounts(some.flatMap(({ errors }) => errors)),
      tsIgnore: sum(directives, ({ kind }) => Number(kind === "ts-ignore")),
      tsExpectError: sum(directives, ({ kind }) => Number(kind === "ts-expect-error")),
      explicitAny: total("explicitAny"),
      typeCoverage: withCoverage ? coverage : null,
    };
  }

  const byLevel = groupBy(files, (file) => levelOf(file));
  const byCode = groupBy(
    files.flatMap(({ errors }) => errors),
    ({ diagnostic }) => diagnostic.code,
  );
  const marked = files.filter(({ marker }) => marker !== undefined);
  const expectations = files.flatMap(({ directives }) => directives).filter(({ kind }) => kind === "ts-expect-error");
  return {
    version: 1,
    project: path.basename(config),
    summary: {
      files: files.length,
      levels: Object.fromEntries(
        LEVELS.map((level) => [level, byLevel.get(level)?.length ?? 0]),
      ) as Report["summary"]["levels"],
      exempt: result.exempt,
      unchecked: unchecked.length,
      markers: marked.length,
      hiddenErrors: countsOf(marked).errors,
      checkedJavaScript: sum(files, ({ checkedBy }) => Number(checkedBy !== null)),
      withoutReason: sum(expectations, (directive) => Number(!hasReason(directive, settings))),
      ...countsOf(files),
    },
    files: files.map((file) => ({
      path: file.path,
      level: levelOf(file),
      nocheck: file.marker !== undefined,
      checkedBy: file.checkedBy,
      lines: locate(file.text, file.text.trimEnd().length).line,
      ...countsOf([file]),
    })),
    errorsByCode: [...byCode]
      .map(([code, errors]) => {
        return {
          code,
          ...errorCounts(errors),
          example: errors[0].diagnostic.text.replaceAll(`${analysis.folder}/`, ""),
        };
      })
      .sort((a, b) => b.targetErrors - a.targetErrors || b.errors - a.errors || a.code - b.code),
    violations: violationsOf(analysis).map(({ file, target, via }) => ({
      from: file.path,
      fromLevel: levelOf(file),
      to: target.path,
      toLevel: levelOf(target),
      line: locate(file.text, via.offset).line,
    })),
    idleMarkers: idleMarkersOf(files).map(({ inComment, ...marker }) => marker),
    plan: planOf(result),
    unchecked,
    notes: analysis.notes,
  };
}
