// Every story under Vitest, beside building the Storybook and running @storybook/test-runner on it.
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { spawnSync } from "node:child_process";
import { median, rotated, table } from "../support/figures";
import { readOptions, wholeNumber } from "../../scripts/options";
import { scratchFolder } from "../support/pages";

const root = path.resolve(import.meta.dirname, "../..");

const rounds = readOptions("npm run bench -- stories [--rounds 1]", () =>
  wholeNumber("--rounds", parseArgs({ options: { rounds: { type: "string", default: "1" } } }).values.rounds),
);

function secondsFor(args: string[], env: Record<string, string> = {}): number {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  return (performance.now() - started) / 1000;
}

const times = { vitest: [] as number[], build: [] as number[], runner: [] as number[] };
const passed = new Set<number>();
const notePassed = (report: string): unknown =>
  passed.add((JSON.parse(readFileSync(report, "utf8")) as { numPassedTests: number }).numPassedTests);

function vitest(folder: string): void {
  const report = path.join(folder, "vitest.json");
  const command = ["node_modules/vitest/vitest.mjs", "run", "--project=stories", "--reporter=json"];
  // With a cold cache, as on a new machine in CI.
  times.vitest.push(secondsFor([...command, `--outputFile=${report}`], { VITE_CACHE_DIR: path.join(folder, "cache") }));
  notePassed(report);
}

function buildAndRunner(folder: string): void {
  const [site, report] = [path.join(folder, "storybook"), path.join(folder, "runner.json")];
  const build = ["node_modules/storybook/bin/index.cjs", "build", "--disable-telemetry", "--quiet", "-o", site];
  times.build.push(secondsFor(build));
  const runner = ["--import", "tsx", "scripts/test-runner.ts", "--json", "--outputFile", report];
  times.runner.push(secondsFor(runner, { STORYBOOK_STATIC: site }));
  notePassed(report);
}

for (let round = 0; round < rounds; round++) {
  console.error(`stories: round ${round + 1} of ${rounds}`);
  for (const run of rotated([vitest, buildAndRunner], round)) run(scratchFolder());
}
// A time counts only if both did the same work.
if (passed.size > 1) throw new Error(`The runs passed different numbers of stories: ${[...passed].join(", ")}.`);

const ratio = median(times.vitest) / (median(times.build) + median(times.runner));
console.log(
  table([
    ["Stories", "Vitest", "Build", "Test runner", "Ratio"],
    [[...passed].join(), ...Object.values(times).map((samples) => `${median(samples).toFixed(0)} s`), ratio.toFixed(2)],
  ]),
);
console.log(`\nWall time, median of ${rounds}. ${availableParallelism()} × ${cpus()[0]?.model}.`);
