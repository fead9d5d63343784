import { cpus, loadavg } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { version as reactVersion } from "react";
import { CONTENDERS, FLOOR, OURS, type Contender } from "../libraries";
import { rotated } from "../support/figures";
import { chosen, readOptions, wholeNumber } from "../../scripts/options";
import { buildPage, launch, withPage } from "../support/pages";
import { report, type Results } from "./report";
import { arrows, filtering, longDropdown, popovers, ticks, type Sample, type Scenario } from "./scenarios";
import { singleSizes } from "./single-size";
import { sizes } from "./size";

const TIMED: Record<string, { scenarios: Scenario[]; contenders: readonly Contender[]; mostRounds?: number }> = {
  popovers: { scenarios: [popovers("plain")], contenders: [...CONTENDERS, FLOOR] },
  animated: { scenarios: [popovers("animated")], contenders: CONTENDERS },
  ticks: { scenarios: [ticks(1000), ticks(10_000)], contenders: [OURS] },
  chosen: { scenarios: [arrows(5), arrows(5000)], contenders: [OURS] },
  dropdown: { scenarios: [longDropdown], contenders: CONTENDERS },
  // Some peers take many seconds over a list this long.
  filtering: { scenarios: [filtering], contenders: CONTENDERS, mostRounds: 3 },
};
const PARTS = ["size", ...Object.keys(TIMED)];

const { parts, rounds } = readOptions(`npm run bench -- popups [${PARTS.join(" | ")}]... [--rounds 7]`, () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: "string", default: "7" } },
  });
  return { parts: chosen(positionals, PARTS), rounds: wholeNumber("--rounds", values.rounds) };
});

const results: Results = new Map([...CONTENDERS, FLOOR].map(({ name }) => [name, new Map()]));

function record({ name }: Contender, sample: Sample): void {
  const figures = results.get(name);
  for (const [figure, value] of Object.entries(sample)) figures?.set(figure, [...(figures.get(figure) ?? []), value]);
}

for (const contender of parts.includes("size") ? CONTENDERS : []) {
  console.error(`size: ${contender.name}`);
  record(contender, await sizes(contender));
}

const timed = Object.entries(TIMED).filter(([part]) => parts.includes(part));
const setting = [...CONTENDERS.map(({ name, version }) => `${name} ${version}`), `React ${reactVersion}`];
if (timed.length > 0) {
  const urls = new Map<Contender, string>();
  for (const contender of [...CONTENDERS, FLOOR])
    urls.set(contender, await buildPage(path.join(import.meta.dirname, "harness.tsx"), contender));
  const browser = await launch();
  try {
    for (const [part, { scenarios, contenders, mostRounds = rounds }] of timed) {
      const runs = scenarios.flatMap((scenario) => contenders.map((contender) => ({ scenario, contender })));
      const count = Math.min(rounds, mostRounds);
      for (let round = 0; round < count; round++) {
        console.error(`${part}: round ${round + 1} of ${count}`);
        for (const { scenario, contender } of rotated(runs, round)) {
          const sample = await withPage(browser, urls.get(contender) ?? "", (page) => scenario(page, browser)).catch(
            (cause: unknown) => {
              throw new Error(`${contender.name} failed in "${part}".`, { cause });
            },
          );
          record(contender, sample);
        }
      }
    }
    setting.push(
      `Chromium ${browser.version()}`,
      `${cpus().length} × ${cpus()[0]?.model}`,
      `load ${loadavg()[1]?.toFixed(1)}`,
    );
  } finally {
    await browser.close();
  }
}

console.log(`\n${report(results)}\n\n${setting.join(", ")}.`);
if (parts.includes("size")) console.log(`\n${await singleSizes()}`);
