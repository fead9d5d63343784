// Installs the packages in fresh projects outside the checkout, and uses them there.
// Exits with 0 if every case passes, 1 if any fails, and 2 on bad usage.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { CASES, selectCases, usage, type Case } from "./cases";
import { Workshop } from "./workshop";

async function runCase({ name, run }: Case, workshop: Workshop): Promise<boolean> {
  const start = performance.now();
  const seconds = (): string => `${Math.round((performance.now() - start) / 1000)} s`;
  try {
    await run(workshop.project(name));
    console.log(`PASS ${name} (${seconds()})`);
    return true;
  } catch (error) {
    console.error(`FAIL ${name} (${seconds()})\n${error instanceof Error ? error.stack : String(error)}\n`);
    return false;
  }
}

async function runAll(cases: Case[]): Promise<number> {
  const workshop = new Workshop(realpathSync(mkdtempSync(path.join(tmpdir(), "ttl-install-"))));
  const queue = [...cases];
  const failed: string[] = [];
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      if (!(await runCase(next, workshop))) failed.push(next.name);
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 3) }, work));
  await workshop.close();
  console.log(`${cases.length - failed.length} of ${cases.length} cases pass.`);
  if (failed.length > 0) console.error(`Failed: ${failed.join(", ")}. The projects are kept in ${workshop.folder}`);
  else rmSync(workshop.folder, { recursive: true, force: true });
  return failed.length > 0 ? 1 : 0;
}

const filters = process.argv.slice(2);
const selected = selectCases(CASES, filters);
if (filters.includes("--help")) console.log(usage());
else if (typeof selected === "string") {
  console.error(`${selected}\n\n${usage()}`);
  process.exitCode = 2;
} else process.exitCode = await runAll(selected);
