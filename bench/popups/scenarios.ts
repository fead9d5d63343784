import type { Browser, Page } from "playwright-core";
import { median } from "../support/figures";
import type { Content } from "./harness";
import { Meter, type Cpu } from "./meter";

/** One round's figures for one library, by name. It is empty if the library has no such popup. */
export type Sample = Record<string, number>;
export type Scenario = (page: Page, browser: Browser) => Promise<Sample>;

const OUTSIDE = [60, 60] as const;
const CYCLES = 6;
const TICKS = 12;
const ARROWS = 20;
const TYPED = "ember 9999";
/** "Ember 99992" and "Ember 99999", and for a search by words any other Ember whose number holds 9999. */
const MOST_MATCHES = 5;
const TYPING_GAP_MS = 100;

async function mount(page: Page, meter: Meter, content: Content, count: number): Promise<Cpu> {
  await page.evaluate(([name, size]) => harness.prepare(name, size), [content, count] as const);
  // From a timer, so that it counts as the page's work and not the debugger's.
  return meter.cpu(() => page.evaluate(() => void setTimeout(() => harness.mount())));
}

async function pointAt(page: Page, selector: string, index = 0): Promise<void> {
  const { x, y } = await page.evaluate(
    ([query, at]) => {
      const box = document.querySelectorAll(query)[at]?.getBoundingClientRect();
      if (!box) throw new Error(`Nothing matches ${query}.`);
      return { x: box.left + box.width / 2, y: box.top + box.height / 2 };
    },
    [selector, index] as const,
  );
  await page.mouse.move(x, y);
}

async function press(page: Page): Promise<void> {
  await page.mouse.down();
  await page.mouse.up();
}

/** A figure counts only if the work was done. */
async function expectShown(page: Page, selector: string, least: number, most: number = least): Promise<void> {
  const shown = await page.evaluate(
    (query) => [...document.querySelectorAll(query)].filter((element) => element.checkVisibility()).length,
    selector,
  );
  if (shown < least || shown > most) throw new Error(`${shown} of "${selector}" are shown, not ${least} to ${most}.`);
}

function medians(name: string, samples: readonly Cpu[]): Sample {
  return {
    [`${name}.total`]: median(samples.map(({ total }) => total)),
    [`${name}.script`]: median(samples.map(({ script }) => script)),
  };
}

/** Whether every library's popover has a shadow and animations, or none has. */
export type Look = "plain" | "animated";

/** Mounts 1,000 popovers, then opens and dismisses several in turn. */
export function popovers(look: Look): Scenario {
  return async (page) => {
    await page.evaluate((name) => void (document.documentElement.dataset.look = name), look);
    const meter = await Meter.on(page);
    const mounted = await mount(page, meter, "Popover", 1000);
    await expectShown(page, ".popover-trigger", 1000);
    const [opened, pressed, escaped]: [Cpu[], Cpu[], Cpu[]] = [[], [], []];
    for (let cycle = 0; cycle < CYCLES; cycle++) {
      await pointAt(page, ".popover-trigger", 100 + cycle);
      opened.push(await meter.cpu(() => press(page)));
      await expectShown(page, ".popover", 1);
      await page.mouse.move(...OUTSIDE);
      if (cycle % 2 === 0) pressed.push(await meter.cpu(() => press(page)));
      else escaped.push(await meter.cpu(() => page.keyboard.press("Escape")));
      await expectShown(page, ".popover", 0);
    }
    const gestures = {
      ...medians(`${look}.first-open`, opened.slice(0, 1)),
      ...medians(`${look}.open`, opened),
      ...medians(`${look}.outside`, pressed),
      ...medians(`${look}.escape`, escaped),
    };
    if (look === "animated") return gestures;
    // A second thousand costs only what each popup does: the code is compiled already.
    const heapBefore = await meter.heap();
    await mount(page, meter, "Popover", 1000);
    const heap = ((await meter.heap()) - heapBefore) / 1000 / 1000;
    return { ...gestures, ...medians("mount", [mounted]), heap };
  };
}

/** Presses inside one open popover: each press renews it and ticks the whole tree. */
export function ticks(count: number): Scenario {
  return async (page) => {
    const meter = await Meter.on(page);
    await mount(page, meter, "Popover", count);
    await pointAt(page, ".popover-trigger", 100);
    await meter.cpu(() => press(page));
    await pointAt(page, ".popover p");
    const rendersBefore = await page.evaluate(() => harness.contentRenders);
    const { script } = await meter.cpu(async () => {
      for (let tick = 0; tick < TICKS; tick++) await press(page);
    });
    await expectShown(page, ".popover", 1);
    const renders = (await page.evaluate(() => harness.contentRenders)) - rendersBefore;
    return { [`tick.${count}`]: script / TICKS, [`renders.${count}`]: renders };
  };
}

/** Moves down the open list of a Combobox in which `count` options are chosen. */
export function arrows(count: number): Scenario {
  return async (page) => {
    const meter = await Meter.on(page);
    await mount(page, meter, "MultiCombobox", count);
    await page.evaluate(() => document.querySelector<HTMLElement>(".combobox-trigger")?.focus());
    await meter.cpu(() => page.keyboard.press("ArrowDown"));
    const keys: Cpu[] = [];
    for (let key = 0; key < ARROWS; key++) keys.push(await meter.cpu(() => page.keyboard.press("ArrowDown")));
    await expectShown(page, ".ttl-chip", count);
    await expectShown(page, `[data-active][aria-posinset="${ARROWS + 1}"]`, 1);
    return medians(`arrow.${count}`, keys);
  };
}

export const longDropdown: Scenario = async (page) => {
  if (!(await page.evaluate(() => harness.offers("LongDropdown")))) return {};
  const meter = await Meter.on(page);
  const mounted = await mount(page, meter, "LongDropdown", 10_000);
  await pointAt(page, ".dropdown-trigger");
  const opened = await meter.cpu(() => press(page));
  await expectShown(page, "[role=option]", 5, 100);
  return { ...medians("list-mount", [mounted]), ...medians("list-open", [opened]) };
};

export const filtering: Scenario = async (page, browser): Promise<Sample> => {
  if (!(await page.evaluate(() => harness.offers("LongCombobox")))) return {};
  const meter = await Meter.on(page);
  await mount(page, meter, "LongCombobox", 100_000);
  await page.evaluate(() => document.querySelector<HTMLElement>(".combobox-trigger")?.focus());
  const clock = await page.evaluateHandle(clockResults, MOST_MATCHES);
  const longest = await meter.longestTask(browser, () => page.keyboard.type(TYPED, { delay: TYPING_GAP_MS }));
  await expectShown(page, "[role=option]", 2, MOST_MATCHES);
  return { "typing.longest": longest, "typing.results": await clock.evaluate(({ key, results }) => results - key) };
};

/** Runs in the page. It notes when the latest key was pressed, and when the list was then down to its last matches. */
function clockResults(most: number): { key: number; results: number } {
  const times = { key: NaN, results: NaN };
  addEventListener("keydown", ({ timeStamp }) => Object.assign(times, { key: timeStamp, results: NaN }), true);
  new MutationObserver(() => {
    const { length } = document.querySelectorAll("[role=option]");
    if (length > 0 && length <= most) times.results ||= performance.now();
  }).observe(document.body, { childList: true, subtree: true });
  return times;
}
