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
import { readOptions, wholeNumber } from "../../scripts/options";
import { ALIASES, launch, scratchFolder, withPage } from "../support/pages";
import { inputOf, picker, plainTable, windowedTable, type Input, type Sample } from "./scenarios";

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
  entryPoints: ["picker.ts", "plain.tsx", "windowed.tsx"].map((file) => path.join(import.meta.dirname, "pages", file)),
  outdir: folder,
  alias: ALIASES,
  bundle: true,
  minify: true,
  // As in the built app, and for the tables too.
  banner: { js: COMPILE_HINT },
  jsx: "automatic",
  define: { "process.env.NODE_ENV": '"production"' },
  logLevel: "error",
});
const html = path.join(folder, "index.html");
writeFileSync(html, '<!doctype html><meta charset="utf-8"><body>');

const runs = [
  { scenario: plainTable, input: usual, samples: [] as Sample[] },
  { scenario: picker, input: usual, samples: [] as Sample[] },
  { scenario: picker, input: large, samples: [] as Sample[] },
  { scenario: windowedTable, input: usual, samples: [] as Sample[] },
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

const figure = (run: 0 | 1 | 2 | 3, name: string): number =>
  median(runs[run].samples.map((sample) => sample[name] ?? NaN));
const keystrokes = Array.from(usual.words, (_, at) => figure(1, `key ${at}`));
const count = ({ weapons }: Input): string => weapons.toLocaleString("en-GB");
function row(what: string, ours: number, against: string, theirs: number, unit: string): string[] {
  const ratio = ours / theirs;
  return [what, `${ours.toFixed(1)} ${unit}`, `${against}, ${theirs.toFixed(1)} ${unit}`, ratio.toFixed(3)];
}
const againstTable = (what: string, cost: number): string[] => row(what, cost, "plain table", figure(0, "open"), "ms");
const againstBoth = (what: string, name: string): string[][] => [
  row(what, figure(1, name), "plain table", figure(0, name), "ms"),
  row(what, figure(1, name), "windowed table", figure(3, name), "ms"),
];

console.log(
  table([
    ["Weapon picker", "Cost", "Against", "Ratio"],
    againstTable(`First opening, ${count(usual)} weapons`, figure(1, "open")),
    againstTable("A later opening", figure(1, "reopen")),
    againstTable("Costliest keystroke", Math.max(...keystrokes)),
    againstTable("Median keystroke", median(keystrokes)),
    row(`First opening, ${count(large)} weapons`, figure(2, "open"), count(usual), figure(1, "open"), "ms"),
    row(`Heap, ${count(large)} weapons`, figure(2, "heap") / 1e6, count(usual), figure(1, "heap") / 1e6, "MB"),
    row("First opening", figure(1, "open"), "windowed table", figure(3, "open"), "ms"),
    ...againstBoth("Loading and first opening", "loadAndOpen"),
    ...againstBoth("The same, on all threads", "allThreads"),
  ]),
);
console.log(
  `\nMain-thread CPU unless all threads are named, median of ${rounds} rounds. Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[1]?.toFixed(1)}.`,
);
