import type { Page } from "playwright-core";
import { parseCatalogue, writeLink, type CatalogueFiles } from "../../src/builder/model";
import { randomBuild } from "../../src/builder/sample";
import { Meter } from "../popups/meter";
import type { Subject } from "./page";

export interface Input {
  files: string;
  link: string;
  weapons: number;
  /** Two words that find some of them. */
  words: string;
}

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

/** Starts the page, and rests the pointer on the button, so that a press is all there is to measure. */
async function prepare(page: Page, subject: Subject, { files, link }: Input): Promise<() => Promise<void>> {
  await page.evaluate(([...args]) => window.start(...args), [subject, files, link] as const);
  await page.locator(".mhr-gear").first().hover();
  return async () => {
    await page.mouse.down();
    await page.mouse.up();
  };
}

export async function plainTable(page: Page, input: Input): Promise<Sample> {
  const meter = await Meter.on(page);
  const { total } = await meter.cpu(await prepare(page, "table", input));
  const rows = await page.locator("tr").count();
  if (rows !== input.weapons) throw new Error(`The table has ${rows} rows, not ${input.weapons}.`);
  return { open: total };
}

/** The first opening in a fresh page, each keystroke of a search, and a later opening. */
export async function picker(page: Page, input: Input): Promise<Sample> {
  const meter = await Meter.on(page);
  const listed = async (): Promise<number> =>
    Number(await page.locator("[role=grid]").getAttribute("aria-rowcount")) - 1;
  const emptyHeap = await meter.heap();
  const press = await prepare(page, "picker", input);
  const open = (await meter.cpu(press)).total;
  if ((await listed()) !== input.weapons) throw new Error(`The picker does not list all ${input.weapons} weapons.`);

  const keystrokes: number[] = [];
  for (const key of input.words) keystrokes.push((await meter.cpu(() => page.keyboard.type(key))).total);
  const found = await listed();
  if (found === 0 || found === input.weapons)
    throw new Error(`"${input.words}" found ${found} weapons, so it measures no search.`);
  const heap = (await meter.heap()) - emptyHeap;

  await meter.cpu(() => page.keyboard.press("Escape"));
  const reopen = (await meter.cpu(press)).total;
  return { open, reopen, heap, ...Object.fromEntries(keystrokes.map((cost, at) => [`key ${at}`, cost])) };
}
