// What a gesture costs on a story of 5,000 elements, in a Storybook with the addon and in one without.
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import type { Browser } from "playwright-core";
import { serve } from "../../src/audit/target/serve";
import { Meter } from "../popups/meter";
import { median, rotated, table } from "../support/figures";
import { readOptions, wholeNumber } from "../../scripts/options";
import { launch, withPage } from "../support/pages";
import { buildStorybook } from "../support/storybook";

const rounds = readOptions("npm run bench -- inspector [--rounds 5]", () =>
  wholeNumber("--rounds", parseArgs({ options: { rounds: { type: "string", default: "5" } } }).values.rounds),
);

const POPUPS = { dialog: "Radix dialog", menu: "Radix menu", "hand-made": "Hand-made menu" };
const REPEATS = 5;
/** Longer than the panel waits before it draws a change. */
const PANEL_DELAY_MS = 250;

const build = (withAddon: boolean): string =>
  buildStorybook("bench/inspector/storybook/config", { WITH_ADDON: withAddon ? "1" : "" });

/** The main thread's time for each kind of gesture. The canvas and Storybook's UI share that thread. */
function measure(browser: Browser, url: string, showsPanel: boolean): Promise<Map<string, number>> {
  const address = `${url}/?path=/story/page--five-thousand&${showsPanel ? "addonPanel=ttl-workbench/panel" : "panel=false"}`;
  return withPage(browser, address, async (page) => {
    const canvas = page.frameLocator("#storybook-preview-iframe");
    await canvas.locator("table").last().waitFor();
    const meter = await Meter.on(page);
    const cost = async (act: () => Promise<unknown>): Promise<number> =>
      (await meter.cpu(() => act().then(() => sleep(PANEL_DELAY_MS)))).total;
    const costs = new Map<string, number>();
    for (const [id, name] of Object.entries(POPUPS)) {
      const { x = 0, y = 0 } = (await canvas.locator(`#${id}`).boundingBox()) ?? {};
      await page.mouse.move(x + 8, y + 8);
      const samples = { open: [] as number[], close: [] as number[] };
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        samples.open.push(await cost(() => page.mouse.click(x + 8, y + 8)));
        await canvas.locator(".popup").waitFor();
        samples.close.push(await cost(() => page.keyboard.press("Escape")));
        await canvas.locator(".popup").waitFor({ state: "detached" });
      }
      costs.set(`${name}: a click opens it`, median(samples.open));
      costs.set(`${name}: Escape closes it`, median(samples.close));
    }
    // A time counts only if the addon did its work.
    const lanes = showsPanel ? await page.getByRole("rowheader").count() : undefined;
    if (lanes !== undefined && lanes !== Object.keys(POPUPS).length) throw new Error(`The panel has ${lanes} lanes.`);
    return costs;
  });
}

const [without, withAddon] = [await serve(build(false)), await serve(build(true))];
const sides = [
  { url: without.url, showsPanel: false, runs: [] as Map<string, number>[] },
  { url: withAddon.url, showsPanel: false, runs: [] as Map<string, number>[] },
  { url: withAddon.url, showsPanel: true, runs: [] as Map<string, number>[] },
];
const browser = await launch();
for (let round = 0; round < rounds; round++) {
  console.error(`inspector: round ${round + 1} of ${rounds}`);
  for (const { url, showsPanel, runs } of rotated(sides, round)) runs.push(await measure(browser, url, showsPanel));
}
await browser.close();
for (const site of [without, withAddon]) site.close();

const gestures = [...(sides[0]?.runs[0]?.keys() ?? [])];
const costsOf = (gesture: string): number[] =>
  sides.map(({ runs }) => median(runs.map((run) => run.get(gesture) ?? NaN)));
const row = (name: string, [base = NaN, ...others]: number[]): string[] => [
  name,
  base.toFixed(1),
  ...others.flatMap((cost) => [cost.toFixed(1), (cost / base).toFixed(2)]),
];
const means = sides.map(
  (_, side) => gestures.reduce((sum, gesture) => sum + (costsOf(gesture)[side] ?? NaN), 0) / gestures.length,
);
console.log(
  table([
    ["Gesture", "No addon: ms", "Addon: ms", "Ratio", "With the panel showing: ms", "Ratio"],
    ...gestures.map((gesture) => row(gesture, costsOf(gesture))),
    row("Mean", means),
  ]),
);
