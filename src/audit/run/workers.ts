import { setFlagsFromString } from "node:v8";
import type { Permits } from "../browser/guard";
import { launchGuarded, type OwnBrowser } from "../browser/own-tab";
import { UsageError } from "../errors";

/**
 * How many stories in a row share a tab. The same stories do so whatever the machine, since styles stay in a page once
 * they are loaded. A new tab also gives back the old one's memory.
 */
const BATCH = 10;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Gives `work` a guarded browser, which is closed when it ends or the command is stopped. */
export async function withBrowser<Result>(
  permits: Permits,
  work: (browser: OwnBrowser) => Promise<Result>,
): Promise<Result> {
  // V8 would let garbage pile up to several times the live heap, so that memory grew with the Storybook.
  setFlagsFromString("--heap-growing-percent=30");
  const stopped = new UsageError("It was stopped, or its browser was. Nothing was written.");
  let stop = (): void => {};
  const signal = new Promise<never>((_, reject) => (stop = () => reject(stopped)));
  signal.catch(() => {});
  for (const name of SIGNALS) process.on(name, stop);
  // Storybook's dev server, which started it, has gone.
  process.on("disconnect", stop);
  let browser: OwnBrowser | undefined;
  try {
    browser = await launchGuarded(permits);
    return await Promise.race([work(browser), signal]);
  } catch (error) {
    throw browser?.isRunning() === false ? stopped : error;
  } finally {
    await browser?.close();
    for (const name of [...SIGNALS, "disconnect"]) process.off(name, stop);
  }
}

/** Deals `items` out in batches to `jobs` workers, and returns the results in the items' order. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  jobs: number,
  hire: () => { work(item: Item): Promise<Result>; close(): Promise<void> },
): Promise<Result[]> {
  const results: Result[] = [];
  const starts = Array.from({ length: Math.ceil(items.length / BATCH) }, (_, at) => at * BATCH).values();
  async function workThrough(): Promise<void> {
    for (const start of starts) {
      const worker = hire();
      for (const [at, item] of items.slice(start, start + BATCH).entries())
        results[start + at] = await worker.work(item);
      await worker.close();
    }
  }
  await Promise.all(Array.from({ length: jobs }, workThrough));
  return results;
}
