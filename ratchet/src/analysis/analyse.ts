import { loadUnits } from "../project/units";
import { compareText } from "../util";
import type { Analysis, FileFacts } from "./types";
import { UnitChecker, type Environment } from "./unit-checker";

/** Given each unit's programs once its files are checked. They are released afterwards unless it returns "keep". */
export type UnitVisitor = (checker: UnitChecker, files: FileFacts[]) => Promise<"keep" | void>;

export interface AnalysisOptions {
  visit?: UnitVisitor;
  /** Gives the facts of a file that are known to hold still, and so spares checking it. */
  unchanged?: (fileName: string) => FileFacts | undefined;
}

export async function analyse(
  environment: Environment,
  config: string,
  { visit, unchanged }: AnalysisOptions = {},
): Promise<Analysis> {
  const { compiler, cwd, draft, folder, progress, threads } = environment;
  progress.expect("Loading", 0);
  const { units, notes } = await loadUnits(compiler, config, cwd, draft);
  const owners = new Map(units.toReversed().flatMap((unit) => unit.roots.map((root) => [root, unit] as const)));
  const files: FileFacts[] = [];
  const running: Promise<void>[] = [];

  async function finish(checker: UnitChecker): Promise<void> {
    const owned = checker.sources.filter(({ fileName }) => owners.get(fileName) === checker.unit);
    const stale = owned.filter(({ fileName }) => !unchanged?.(fileName));
    progress.expect("Checking", stale.length);
    const checked = await checker.check(stale);
    for (const file of [...checked, ...owned.flatMap(({ fileName }) => unchanged?.(fileName) ?? [])]) files.push(file);
    if ((await visit?.(checker, checked)) !== "keep") await checker.programs.dispose();
  }

  for (const unit of units) {
    const checker = await UnitChecker.open(environment, unit);
    for (const { fileName } of checker.sources) {
      const owner = owners.get(fileName);
      if (!owner || (owner.bystanders && !unit.bystanders)) owners.set(fileName, unit);
    }
    const job = finish(checker);
    job.catch(() => {}); // Awaited below, but it may fail before then.
    running.push(job);
    // Only a few units are in memory at once, however many the solution has.
    if (running.length >= threads) await running.shift();
  }
  await Promise.all(running);
  files.sort((a, b) => compareText(a.path, b.path));
  return { folder, files: new Map(files.map((file) => [file.path, file])), units, notes };
}
