// Usage: tsx bench/ratchet/run.ts [--files 2000,20000] [--rounds N] [--without-ts6]
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, cpus, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { median } from "../support/figures";
import { generate } from "./generate";
import { measure, type Measurement } from "./measure";
import { measureWatch, type WatchTimes } from "./watch";

const root = path.resolve(import.meta.dirname, "../..");
const ratchet = path.join(root, "ratchet/bin/ts-ratchet.js");
const typescript6 = createRequire(path.join(root, "package.json")).resolve("typescript/lib/tsc.js");
const typescript7 = createRequire(ratchet).resolve("typescript/package.json");
const nativePackage = createRequire(typescript7).resolve(
  `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
);
// The executable itself, without the Node script that starts it for `npx tsc`.
const native = path.join(path.dirname(nativePackage), "lib/tsc");

const { values: options } = parseArgs({
  options: {
    files: { type: "string", default: "2000,20000" },
    rounds: { type: "string" },
    "without-ts6": { type: "boolean" },
  },
});

type Tool = "native" | "check" | "twoPasses" | "ts6";
type Figure = "seconds" | "cpuSeconds" | "megabytes";

interface Result {
  files: number;
  runs: Record<Tool, Measurement[]>;
  watch: WatchTimes;
}

async function benchmark(folder: string, files: number): Promise<Result> {
  const [marked, bare] = [path.join(folder, "marked"), path.join(folder, "bare")];
  generate(marked, { files, markers: true });
  generate(bare, { files, markers: false });
  const loose = ["-p", "tsconfig.loose.json", "--baseline", "loose.json"];
  const runRatchet = (...args: string[]): Promise<Measurement> => measure(marked, process.execPath, [ratchet, ...args]);
  await runRatchet("baseline");
  await runRatchet("baseline", ...loose);

  const runs: Result["runs"] = { native: [], check: [], twoPasses: [], ts6: [] };
  for (let round = 0; round < Number(options.rounds ?? (files > 5000 ? 2 : 5)); round++) {
    console.error(`${files} files, round ${round + 1}`);
    runs.native.push(await measure(bare, native, ["--noEmit"]));
    runs.check.push(await runRatchet("check", "--exact"));
    runs.twoPasses.push(await runRatchet("check", "--exact", ...loose));
    if (round > 0 || options["without-ts6"]) continue;
    runs.ts6.push(await measure(bare, process.execPath, ["--max-old-space-size=16384", typescript6, "--noEmit"]));
  }

  // A time counts only if every tool did the same work.
  const counted = [...runs.native, ...runs.ts6].map(({ output }) => output.match(/: error TS/g)?.length ?? 0);
  const accepted = runs.check.map(({ output }) => Number(/([\d,]+) errors/.exec(output)?.[1]?.replaceAll(",", "")));
  const failed = [...runs.check, ...runs.twoPasses].find(({ exitCode }) => exitCode !== 0);
  if (failed) throw new Error(`The check failed:\n${failed.output}`);
  if (new Set([...counted, ...accepted]).size > 1)
    throw new Error(`Error counts differ: ${[...counted, ...accepted].join(", ")}`);
  return { files, runs, watch: await measureWatch(marked, ratchet, files) };
}

const figure = ({ runs }: Result, tool: Tool, name: Figure = "seconds"): number =>
  runs[tool].length > 0 ? median(runs[tool].map((run) => run[name])) : NaN;

function row(measured: string, ours: number, theirs: number, unit: string): string[][] {
  if (Number.isNaN(ours / theirs)) return [];
  const show = (value: number): string => `${value.toFixed(unit === "MB" ? 0 : 2)} ${unit}`;
  return [[measured, show(ours), show(theirs), (ours / theirs).toFixed(3)]];
}

function rowsOf(result: Result): string[][] {
  const of = (tool: Tool, name?: Figure): number => figure(result, tool, name);
  return [
    ...row("check / native tsc", of("check"), of("native"), "s"),
    ...row("the same in CPU time", of("check", "cpuSeconds"), of("native", "cpuSeconds"), "s"),
    ...row("check / TypeScript 6", of("check"), of("ts6"), "s"),
    ...row("peak memory / native tsc", of("check", "megabytes"), of("native", "megabytes"), "MB"),
    ...row("second pass / check", of("twoPasses") - of("check"), of("check"), "s"),
    ...row(
      "its memory / check",
      of("twoPasses", "megabytes") - of("check", "megabytes"),
      of("check", "megabytes"),
      "MB",
    ),
    ...row("watch, function edited / check", result.watch.body, of("check"), "s"),
    ...row("watch, export added / check", result.watch.exported, of("check"), "s"),
  ].map((cells) => [String(result.files), ...cells]);
}

const results: Result[] = [];
for (const files of options.files.split(",").map(Number)) {
  const folder = mkdtempSync(path.join(tmpdir(), "ratchet-bench-"));
  try {
    results.push(await benchmark(folder, files));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const table = [["Files", "Measure", "Ours", "Against", "Ratio"], ...results.flatMap(rowsOf)];
const [small, large] = [results[0], results.at(-1)];
if (small && large && small !== large) {
  const growth = (tool: Tool): number => figure(large, tool) / figure(small, tool);
  table.push(
    ...row("growth / native tsc's", growth("check"), growth("native"), "×").map((cells) => ["both", ...cells]),
  );
}
console.log(`\nts-ratchet on ${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
for (const cells of table) {
  const padded = cells.map((cell, at) => cell.padEnd(Math.max(...table.map((other) => other[at]?.length ?? 0))));
  console.log(padded.join("  ").trimEnd());
}
