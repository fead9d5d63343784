import path from "node:path";
import { parseArgs } from "node:util";
import { playInput, type InputStep } from "../../src/testing/commands";
import { CONTENDERS, OURS } from "../libraries";
import { chosen, readOptions } from "../../scripts/options";
import { buildPage, launch, withPage } from "../support/pages";
import { CASES } from "./cases";
import { report, type Scores } from "./report";

const { cases, libraries } = readOptions(`npm run scoreboard -- [${CASES.join(" | ")}]... [--library NAME]...`, () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { library: { type: "string", multiple: true, default: [] } },
  });
  return {
    cases: chosen(positionals, CASES),
    libraries: chosen(
      values.library,
      CONTENDERS.map(({ name }) => name),
    ),
  };
});

const contenders = CONTENDERS.filter(({ name }) => libraries.includes(name));
const scores: Scores = new Map(contenders.map(({ name }) => [name, new Map()]));
const browser = await launch();
try {
  for (const contender of contenders) {
    const url = await buildPage(path.join(import.meta.dirname, "harness.tsx"), contender);
    for (const name of cases) {
      console.error(`${contender.name}: ${name}`);
      const results = await withPage(browser, url, async (page) => {
        await page.exposeFunction("ttlInput", (steps: InputStep[]) => playInput(page, steps));
        return page.evaluate((popup) => score(popup), name);
      });
      for (const { id, status, detail } of results) if (detail) console.error(`  ${id} ${status}: ${detail}`);
      scores.get(contender.name)?.set(name, results);
    }
  }
  const versions = contenders.map(({ name, version }) => `${name} ${version}`);
  console.log(`\n${report(scores)}\n\n${versions.join(", ")}, Chromium ${browser.version()}.`);
} finally {
  await browser.close();
}

// A peer may differ by choice. For this library a failed step is a bug.
if ([...(scores.get(OURS.name)?.values() ?? [])].flat().some(({ status }) => status === "failed")) process.exitCode = 1;
