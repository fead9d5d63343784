import type { Page } from "playwright-core";
import { parseCatalogue, writeLink, type CatalogueFiles } from "../../src/builder/model";
import { randomBuild } from "../../src/builder/sample";
import { Meter } from "../popups/meter";

export interface Input {
  files: string;
  link: string;
  weapons: number;
  /** Two words that find some of them. */
  words: string;
}

/** The name of a script in `pages`. */
export type Subject = "picker" | "plain" | "windowed";

export type Sample = Record<string, number>;

export function inputOf(files: CatalogueFiles): Input {
  const catalogue = parseCatalogue(files);
  const build = randomBuild(catalogue, 1);
  const { name, type } = build.weapon;
  return {
    files: JSON.stringify(files),
    link: writeLink(build, catalogue),
    weapons: catalogue.weapons.length,
    words: `${name.split(" ")[0]?.slice(0, 5)} ${type.slice(0, 4)}`.toLowerCase(),
  };
}

/** The CPU time of all the page's threads so far, in milliseconds. Scripts are compiled beside the main one. */
async function processClock(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  return async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return (metrics.find(({ name }) => name === "ProcessTime")?.value ?? NaN) * 1000;
  };
}

async function press(page: Page): Promise<void> {
  await page.mouse.down();
  await page.mouse.up();
}

/** Loads a subject's script and styles into the blank page, and then presses its button. */
async function loadAndOpen(page: Page, meter: Meter, subject: Subject, { files, link }: Input): Promise<Sample> {
  await page.evaluate(
    ([text, query]) => {
      window.files = text;
      history.replaceState(null, "", `?${query}`);
    },
    [files, link] as const,
  );
  const button = page.locator(".mhr-gear").first();
  // Playwright's own scripts are put in the page when it is first searched, which is no part of loading.
  await button.count();
  const readClock = await processClock(page);
  const started = await readClock();
  const load = await meter.cpu(async () => {
    if (subject === "picker") await page.addStyleTag({ url: "picker.css" });
    await page.addScriptTag({ url: `${subject}.js` });
    await button.waitFor({ state: "attached" });
  });
  const loaded = await readClock();
  // The pointer rests on the button first, so that a press is all there is to measure.
  await button.hover();
  const hovered = await readClock();
  const open = await meter.cpu(() => press(page));
  const allThreads = loaded - started + (await readClock()) - hovered;
  return { open: open.total, loadAndOpen: load.total + open.total, allThreads };
}

export async function plainTable(page: Page, input: Input): Promise<Sample> {
  const sample = await loadAndOpen(page, await Meter.on(page), "plain", input);
  const rows = await page.locator("tr").count();
  if (rows !== input.weapons) throw new Error(`The table has ${rows} rows, not ${input.weapons}.`);
  return sample;
}

export async function windowedTable(page: Page, input: Input): Promise<Sample> {
  const sample = await loadAndOpen(page, await Meter.on(page), "windowed", input);
  const rows = await page.locator("tr").count();
  if (rows < 10 || rows > 11) throw new Error(`The windowed table has ${rows} rows, not the ten in view.`);
  return sample;
}

/** The first opening in a fresh page, each keystroke of a search, and a later opening. */
export async function picker(page: Page, input: Input): Promise<Sample> {
  const meter = await Meter.on(page);
  const listed = async (): Promise<number> =>
    Number(await page.locator("[role=grid]").getAttribute("aria-rowcount")) - 1;
  const emptyHeap = await meter.heap();
  const sample = await loadAndOpen(page, meter, "picker", input);
  if ((await listed()) !== input.weapons) throw new Error(`The picker does not list all ${input.weapons} weapons.`);

  const keystrokes: number[] = [];
  for (const key of input.words) keystrokes.push((await meter.cpu(() => page.keyboard.type(key))).total);
  const found = await listed();
  if (found === 0 || found === input.weapons)
    throw new Error(`"${input.words}" found ${found} weapons, so it measures no search.`);
  const heap = (await meter.heap()) - emptyHeap;

  await meter.cpu(() => page.keyboard.press("Escape"));
  const reopen = (await meter.cpu(() => press(page))).total;
  return { ...sample, reopen, heap, ...Object.fromEntries(keystrokes.map((cost, at) => [`key ${at}`, cost])) };
}
