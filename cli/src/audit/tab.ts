import path from "node:path";
import type { Browser, BrowserContext, CDPSession, Page } from "playwright-core";
import { playInput, type InputStep } from "../../../src/contract/input/steps";
import type { Guard } from "./guard";
import { TO_NODE, type NodeSide } from "./page/bridge";
import { caller, type Call } from "./remote";
import { Requests } from "./requests";

/** The build puts it beside the command. */
const PAGE_SCRIPT = path.join(import.meta.dirname, "audit-page.js");
/** Animations still run, and send their events, but end within a frame or two. */
const ANIMATION_RATE = 100;

export interface TabOptions {
  viewport: { width: number; height: number };
  /** How long the page may go without answering, in milliseconds. */
  timeout: number;
}

export class Stalled extends Error {}
export class Crashed extends Error {}

/** A browser tab with the audit's script in it. One that has stalled or crashed is good only for closing. */
export class Tab {
  readonly call: Call = caller(
    () => this.page,
    (call) => this.watch(call),
  );
  private pointer: { x: number; y: number } | undefined;
  private watchdog: NodeJS.Timeout | undefined;

  private constructor(
    private readonly context: BrowserContext,
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly guard: Guard,
    private readonly options: TabOptions,
  ) {}

  static async open(browser: Browser, guard: Guard, options: TabOptions): Promise<Tab> {
    const context = await browser.newContext({ viewport: options.viewport, acceptDownloads: false, locale: "en-US" });
    await context.routeWebSocket(
      (url) => guard.refusesSocket(url),
      (socket) => socket.close(),
    );
    const page = await context.newPage();
    context.on("page", (other) => void other.close().catch(() => {}));
    // With a listener, the system's file picker is not shown. Playwright dismisses alerts and prompts by itself.
    page.on("filechooser", () => {});
    const tab = new Tab(context, page, await context.newCDPSession(page), guard, options);
    const side = tab.nodeSide(new Requests(page));
    await page.exposeFunction(TO_NODE, (name: keyof typeof side, args: [never]) => side[name](...args));
    await page.addInitScript({ path: PAGE_SCRIPT });
    return tab;
  }

  /** Loads `url` as a first visitor would. Returns the status of the answer. */
  async load(url: string): Promise<number> {
    const { session, page, guard } = this;
    const storageTypes = "cookies,local_storage,indexeddb";
    await this.watch(session.send("Storage.clearDataForOrigin", { origin: guard.permits.origin, storageTypes }));
    await this.park();
    // Going to the same address with a fragment would only scroll.
    if (url.includes("#")) await this.watch(page.goto("about:blank"));
    const response = await guard.allowing(url, () => this.watch(page.goto(url, { timeout: 0, waitUntil: "domcontentloaded" })));
    await this.watch(session.send("Animation.setPlaybackRate", { playbackRate: ANIMATION_RATE }));
    return response?.status() ?? 200;
  }

  whenLoaded(): Promise<unknown> {
    return this.watch(this.page.waitForLoadState("load", { timeout: 0 }));
  }

  /** Takes the pointer off the page, so that nothing renders under it. */
  async park(): Promise<void> {
    if (this.pointer) await this.watch(this.page.mouse.move(-1, -1));
    this.pointer = undefined;
  }

  close(): Promise<void> {
    return this.context.close();
  }

  private nodeSide(requests: Requests): Omit<NodeSide, "locate"> {
    return {
      send: async (steps: readonly InputStep[]) => {
        this.watchdog?.refresh();
        const move = steps.findLast((step) => step.type === "move");
        if (move) this.pointer = { x: move.x, y: move.y };
        await playInput(this.page, steps);
      },
      loaded: () => requests.ended(),
      picture: async () => {
        const { data } = await this.session.send("Page.captureScreenshot", { format: "jpeg", quality: 70 });
        return { jpeg: data, ...(this.pointer && { pointer: this.pointer }) };
      },
    };
  }

  private async watch<Result>(work: Promise<Result>): Promise<Result> {
    const { timeout } = this.options;
    const stalled = new Promise<never>((_, reject) => {
      this.watchdog = setTimeout(() => reject(new Stalled(`It did not answer for ${timeout / 1000} seconds.`)), timeout);
    });
    try {
      return await Promise.race([work, stalled]);
    } catch (error) {
      throw /crashed/i.test((error as Error).message) ? new Crashed("It crashed the browser's tab.") : error;
    } finally {
      clearTimeout(this.watchdog);
    }
  }
}
