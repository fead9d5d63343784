import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, CDPSession, Page } from "playwright-core";

/** Main-thread CPU time, in milliseconds. `total` adds style, layout, paint and the browser's own work to `script`. */
export interface Cpu {
  total: number;
  script: number;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** CPU time in microseconds. */
  tdur?: number;
}

const WINDOW_MS = 50;
/** A page is at rest when its main thread has used less than `cpuMs` in each of so many windows running. */
const QUIET = { cpuMs: 0.5, windows: 2 };
/** Headless UI measures an open popup on every frame. Such ticking over is rest too, and is not counted. */
const TICKING_OVER = { cpuMs: 10, windows: 8 };
const GIVE_UP_MS = 300_000;

/** Reads a page's main thread from outside, by the thread's own clock, which other processes do not move. */
export class Meter {
  private constructor(
    private readonly page: Page,
    private readonly session: CDPSession,
  ) {}

  static async on(page: Page): Promise<Meter> {
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    return new Meter(page, session);
  }

  /** All that the page does from `act` until it is at rest again, deferred work included. */
  async cpu(act: () => Promise<unknown>): Promise<Cpu> {
    const { now: before } = await this.rest();
    await act();
    const { ended: after } = await this.rest();
    return { total: after.total - before.total, script: after.script - before.script };
  }

  /** The longest single task from `act` until the page is at rest: how long a key could have to wait. */
  async longestTask(browser: Browser, act: () => Promise<unknown>): Promise<number> {
    await this.rest();
    await browser.startTracing(this.page, {
      categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"],
    });
    await this.page.evaluate(() => void performance.mark("main-thread"));
    await act();
    await this.rest();
    const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
    const main = traceEvents.find(({ name }) => name === "main-thread");
    const tasks = traceEvents.filter(
      ({ name, pid, tid }) => name === "RunTask" && pid === main?.pid && tid === main.tid,
    );
    if (tasks.length === 0) throw new Error("The browser's trace has no tasks of the page's main thread.");
    return tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur), 0) / 1000;
  }

  /** The JavaScript heap that is in use after a full collection, in bytes. */
  async heap(): Promise<number> {
    await this.rest();
    await this.session.send("HeapProfiler.collectGarbage");
    return (await this.session.send("Runtime.getHeapUsage")).usedSize;
  }

  /** Waits for the page to rest, and returns its clock when the work had ended and now. */
  private async rest(): Promise<{ ended: Cpu; now: Cpu }> {
    // On a busy machine a frame can be late, and the thread idle until it comes.
    await this.session.send("Runtime.evaluate", {
      expression: "new Promise(requestAnimationFrame)",
      awaitPromise: true,
    });
    const readings = [await this.read()];
    for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline;) {
      await sleep(WINDOW_MS);
      const now = await this.read();
      readings.push(now);
      for (const { cpuMs, windows } of [QUIET, TICKING_OVER]) {
        const run = readings.slice(-windows - 1);
        const isCalm = run.every(({ total }, at) => total - (run[at - 1]?.total ?? total) < cpuMs);
        if (run[0] && run.length > windows && isCalm) return { ended: run[0], now };
      }
    }
    throw new Error("The page never came to rest.");
  }

  private async read(): Promise<Cpu> {
    const { metrics } = await this.session.send("Performance.getMetrics");
    const ms = (wanted: string): number => (metrics.find(({ name }) => name === wanted)?.value ?? NaN) * 1000;
    return { total: ms("TaskDuration") - ms("DevToolsCommandDuration"), script: ms("ScriptDuration") };
  }
}
