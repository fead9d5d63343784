import { setTimeout as sleep } from "node:timers/promises";
import type { Page, Request } from "playwright-core";

/** What a popup may be waiting for. Pictures, fonts and streams do not hold one up. */
const AWAITED = ["script", "stylesheet", "fetch", "xhr"];
/** A request that takes longer is a long poll, and is no longer waited for. */
const LONGEST_MS = 5000;

/** The requests that a page has in flight. */
export class Requests {
  private readonly pending = new Map<Request, { ended: Promise<unknown>; end: () => void }>();

  constructor(page: Page) {
    page.on("request", (request) => AWAITED.includes(request.resourceType()) && this.add(request));
    page.on("requestfinished", (request) => this.pending.get(request)?.end());
    page.on("requestfailed", (request) => this.pending.get(request)?.end());
    page.on("framenavigated", (frame) => frame === page.mainFrame() && this.pending.forEach(({ end }) => end()));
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
