import { setTimeout as sleep } from "node:timers/promises";
import type { Frame, Page, Request } from "playwright-core";

/** What a popup may be waiting for, or be laid out by. Streams do not hold one up. */
const AWAITED = ["script", "stylesheet", "fetch", "xhr", "font", "image"];
/** A request that takes longer is a long poll, and is no longer waited for. */
const LONGEST_MS = 5000;

/** The requests that a page has in flight. */
export class Requests {
  private readonly pending = new Map<Request, { ended: Promise<unknown>; end: () => void }>();

  readonly stop: () => void;

  constructor(page: Page) {
    const begin = (request: Request): void => {
      if (AWAITED.includes(request.resourceType())) this.add(request);
    };
    const finish = (request: Request): void => this.pending.get(request)?.end();
    const leave = (frame: Frame): void => {
      if (frame === page.mainFrame()) this.pending.forEach(({ end }) => end());
    };
    page.on("request", begin).on("requestfinished", finish).on("requestfailed", finish).on("framenavigated", leave);
    this.stop = () =>
      void page
        .off("request", begin)
        .off("requestfinished", finish)
        .off("requestfailed", finish)
        .off("framenavigated", leave);
  }

  /** Waits for them, and returns whether there were any. */
  async ended(): Promise<boolean> {
    const waits = [...this.pending.values()].map(({ ended }) => ended);
    await Promise.all(waits);
    return waits.length > 0;
  }

  private add(request: Request): void {
    const stop = new AbortController();
    const ended = sleep(LONGEST_MS, undefined, { signal: stop.signal, ref: false })
      .catch(() => {})
      .then(() => this.pending.delete(request));
    this.pending.set(request, { ended, end: () => stop.abort() });
  }
}
