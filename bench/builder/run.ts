import { writeFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { writeCatalogue } from "../../src/builder/model";
import { COMPILE_HINT } from "../../src/builder/node/compile-hint";
import { fromCaller, readCatalogueFolder } from "../../src/builder/node/read-folder";
import { generateCatalogue } from "../../src/builder/sample";
import { median, rotated, table } from "../support/figures";
import { readOptions, wholeNumber } from "../support/options";
import { ALIASES, launch, scratchFolder, withPage } from "../support/pages";
import { inputOf, picker, plainTable, type Input, type Sample } from "./scenarios";

const generated = (weapons: number): Input => inputOf(writeCatalogue(generateCatalogue({ seed: 1, weapons })));

const { rounds, usual } = readOptions("[CATALOGUE=<folder>] npm run bench -- builder [--rounds 7]", () => {
  const { values } = parseArgs({ options: { rounds: { type: "string", default: "7" } } });
  const folder = process.env.CATALOGUE;
  return {
    rounds: wholeNumber("--rounds", values.rounds),
    usual: folder ? inputOf(readCatalogueFolder(fromCaller(folder))) : generated(1860),
  };
});
const large = generated(10 * usual.weapons);

const folder = scratchFolder();
await build({
  entryPoints: [path.join(import.meta.dirname, "page.tsx")],
  outdir: folder,
  alias: ALIASES,
  bundle: true,
  minify: true,
  // As in the built app. The plain table is in the same script.
  banner: { js: COMPILE_HINT },
  jsx: "automatic",
  define: { "process.env.NODE_ENV": '"production"' },
  logLevel: "error",
});
const html = path.join(folder, "index.html");
writeFileSync(
  html,
  '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="page.css"><body><script src="page.js"></script>',
);

const runs = [
  { scenario: plainTable, input: usual, samples: [] as Sample[] },
  { scenario: picker, input: usual, samples: [] as Sample[] },
  { scenario: picker, input: large, samples: [] as Sample[] },
] as const;
const browser = await launch();
try {
  for (let round = 0; round < rounds; round++) {
    console.error(`builder: round ${round + 1} of ${rounds}`);
    for (const { scenario, input, samples } of rotated(runs, round)) {
      samples.push(await withPage(browser, pathToFileURL(html).href, (page) => scenario(page, input)));
    }
  }
} finally {
  await browser.close();
}

const figure = (run: 0 | 1 | 2, name: string): number => median(runs[run].samples.map((sample) => sample[name] ?? NaN));
const keystrokes = Array.from(usual.words, (_, at) => figure(1, `key ${at}`));
const count = ({ weapons }: Input): string => weapons.toLocaleString("en-GB");
function row(what: string, ours: number, against: string, theirs: number, unit: string, target: number): string[] {
  const ratio = ours / theirs;
  const verdict = `at most ${Number(target.toFixed(2))}: ${ratio <= target ? "met" : "MISSED"}`;
  return [what, `${ours.toFixed(1)} ${unit}`, `${against}, ${theirs.toFixed(1)} ${unit}`, ratio.toFixed(3), verdict];
}
const againstTable = (what: string, cost: number): string[] =>
  row(what, cost, "plain table", figure(0, "open"), "ms", 0.15);

console.log(
  table([
    ["Weapon picker", "Cost", "Against", "Ratio", "Target"],
    againstTable(`First opening, ${count(usual)} weapons`, figure(1, "open")),
    againstTable("A later opening", figure(1, "reopen")),
    againstTable("Costliest keystroke", Math.max(...keystrokes)),
    againstTable("Median keystroke", median(keystrokes)),
    row(`First opening, ${count(large)} weapons`, figure(2, "open"), count(usual), figure(1, "open"), "ms", 2),
    row(
      `Heap, ${count(large)} weapons`,
      figure(2, "heap") / 1e6,
      count(usual),
      figure(1, "heap") / 1e6,
      "MB",
      large.files.length / usual.files.length,
    ),
  ]),
);
console.log(
  `\nMain-thread CPU, median of ${rounds} rounds. Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[1]?.toFixed(1)}.`,
);
