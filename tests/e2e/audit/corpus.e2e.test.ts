// Scores the audit on the checks' own pages, and proves the test that it writes for each fault.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testFor } from "../../../src/audit/reports/test-code";
import { findingsOf } from "../../../src/audit/results/report";
import { playInput } from "../../../src/checks/input/steps";
import { CHECK_IDS } from "../../../src/checks/list";
import { audit, checksOf, faultsOf } from "./fixtures/command";
import { CORPUS } from "./fixtures/corpus";
import { listen, page, skipAllBut, storybook } from "./fixtures/site";

const cases = CORPUS.filter(({ id }) => new RegExp(process.env.CHECKS ?? "").test(id));
const flawed = cases.filter(({ faulty }) => faulty);
const isAdvice = ({ check }) => check.faultOf.length === 0;
const twins = [...new Set(cases.map(({ sound }) => sound))];
const twinId = ({ sound }) => `twin--case${twins.indexOf(sound)}`;
// A page for advice is not held to the other checks, which keeps the run short.
const only = (id) => JSON.stringify({ parameters: { ttl: { audit: { skip: skipAllBut(CHECK_IDS, "opens", id) } } } });

let site, report, folder;
const storyOf = (id) => report.stories.find((story) => story.id === id);
beforeAll(async () => {
  mkdirSync("reports", { recursive: true });
  folder = mkdtempSync(path.resolve("reports/corpus-"));
  site = await listen({
    ...storybook({
      ...Object.fromEntries(
        flawed.map((each) => [each.id, { html: each.faulty, story: isAdvice(each) ? only(each.check.id) : "{}" }]),
      ),
      ...Object.fromEntries(twins.map((html, at) => [`twin--case${at}`, html])),
    }),
    ...Object.fromEntries(
      flawed.flatMap(({ id, faulty, sound }) => [
        [`/faulty/${id}`, page(faulty)],
        [`/sound/${id}`, page(sound)],
      ]),
    ),
  });
  ({ report } = await audit([site.url, "--html", "../corpus.html"], { cwd: folder }));
}, 1_200_000);
afterAll(() => (site.close(), rmSync(folder, { recursive: true })));

test("every check has a page that fails it", () => {
  expect(new Set(CORPUS.filter(({ faulty }) => faulty).map(({ check }) => check.id))).toEqual(new Set(CHECK_IDS));
});

test.each(flawed)("$check.id fails, and nothing else does, when $name", ({ id, check, mode }) => {
  const failures = checksOf(storyOf(id)).filter(
    (each) => each.status === "failed" && (each.severity === "fault" || each.id === check.id),
  );
  expect(
    failures.map((each) => [each.id, each.mode, each.isIntermittent]),
    JSON.stringify(failures.map(({ detail }) => detail)),
  ).toEqual([[check.id, mode, undefined]]);
  expect(!!failures[0].pictures, "pictures").toBe(!!check.pictures && failures[0].severity === "fault");
});

test.each(cases)("the sound page for $check.id, $name, has no fault", (each) => {
  const story = storyOf(twinId(each));
  expect(faultsOf(story).map(({ id, detail }) => `${id}: ${detail}`)).toEqual([]);
  expect(checksOf(story).filter(({ status }) => status === "not run")).toEqual([]);
  expect(story.popups.length).toBeGreaterThan(0);
  const results = checksOf(story)
    .filter(({ id }) => id === each.check.id)
    .map(({ status }) => status);
  expect([...new Set(results)]).toEqual(each.result === "passed" ? ["passed"] : []);
});

describe("the test to paste", () => {
  // A play function has no touch, and cannot turn reduced motion on.
  const judgeable = flawed.filter((each) => !isAdvice(each) && !each.mode);
  let browser;
  beforeAll(async () => {
    for (const { id } of judgeable) {
      const finding = findingsOf([storyOf(id)]).find(({ check }) => check.severity === "fault");
      const code = finding ? testFor(finding, report).code : "";
      const tested = /export const (\w+)/.exec(code)?.[1];
      const entry = `import { enableRealInput } from "ttl-workbench/testing"; import { ${tested} } from "./${id}.stories";
        globalThis.play = () => enableRealInput({ ttlInput }).then(() => ${tested}.play());`;
      writeFileSync(
        path.join(folder, `${id}.stories.ts`),
        `export const ${finding?.story.source.exportName} = {};\n${code}`,
      );
      writeFileSync(path.join(folder, `${id}.js`), entry);
    }
    const all = judgeable.map(({ id }) => `${JSON.stringify(id)}: () => import("./${id}.js")`);
    writeFileSync(path.join(folder, "all.js"), `globalThis.tests = { ${all.join()} };`);
    await build({
      entryPoints: [path.join(folder, "all.js")],
      outdir: path.join(folder, "out"),
      bundle: true,
      tsconfig: "tsconfig.json",
      logLevel: "error",
    });
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  });
  afterAll(() => browser?.close());

  async function play(version, id) {
    const tab = await browser.newPage();
    try {
      await tab.exposeFunction("ttlInput", (steps) => playInput(tab, steps));
      await tab.goto(`${site.url}/${version}/${id}`);
      await tab.addScriptTag({ path: path.join(folder, "out/all.js") });
      return await tab.evaluate(
        (id) =>
          tests[id]()
            .then(() => play())
            .then(
              () => "passed",
              (error) => error.message,
            ),
        id,
      );
    } finally {
      await tab.close();
    }
  }

  test("compiles as strict TypeScript", () => {
    writeFileSync(
      path.join(folder, "tsconfig.json"),
      JSON.stringify({ extends: "../../tsconfig.json", include: ["*.stories.ts"] }),
    );
    expect(() =>
      execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], { stdio: "inherit" }),
    ).not.toThrow();
  });

  test.concurrent.each(judgeable)(
    "for $check.id fails when $name, and passes once that is mended",
    async ({ id, check }) => {
      expect(await play("faulty", id)).toMatch(new RegExp(`\\[${check.id}\\]|to be closed`));
      expect(await play("sound", id)).toBe("passed");
    },
  );
});
