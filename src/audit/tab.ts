import path from "node:path";
import type { Browser, CDPSession, Page } from "playwright-core";
import { playInput, type InputStep } from "../checks/input/steps";
import type { Guard } from "./guard";
import { openLine } from "./line";
import { isMouseStep, Mouse } from "./mouse";
import type { NodeSide } from "./page/bridge";
import { caller, type Call, type Evaluator } from "./remote";
import { Requests } from "./requests";

/** The build puts it beside the command. */
const PAGE_SCRIPT = path.join(import.meta.dirname, "audit-page.js");
/** Animations still run, and send their events, but end within a frame or two. */
const ANIMATION_RATE = 100;
const OVERTAKEN = "net::ERR_ABORTED";
const STATUS_ONCE_LOADED = `new Promise((resolve) => {
  const answer = () => resolve(performance.getEntriesByType("navigation")[0].responseStatus);
  if (document.readyState === "complete") answer();
  else addEventListener("load", answer);
})`;

export interface TabOptions {
  viewport: { width: number; height: number };
  /** How long the page may go without answering, in milliseconds. */
  timeout: number;
}

export class Stalled extends Error {}
export class Crashed extends Error {}

/** A browser tab with the audit's script in it. One that has stalled or crashed is good only for closing. */
export class Tab {
  readonly call: Call = caller((expression) => this.watch(this.line.then((line) => line.evaluate(expression))));
  private readonly mouse: Mouse;
  private readonly line: Promise<Evaluator>;
  private watchdog: NodeJS.Timeout | undefined;
  private giveUp: ((error: Error) => void) | undefined;

  private constructor(
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly guard: Guard,
    private readonly options: TabOptions,
  ) {
    const requests = new Requests(page);
    this.mouse = new Mouse(session);
    this.line = openLine(session, {
      send: (steps) => this.send(steps),
      loaded: () => requests.ended(),
      picture: () => this.picture(),
    });
    page.on("crash", () => this.giveUp?.(new Crashed("It crashed the browser's tab.")));
    page.on("close", () => this.giveUp?.(new Crashed("It closed the browser's tab.")));
  }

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
    const tab = new Tab(page, await context.newCDPSession(page), guard, options);
    await Promise.all([tab.line, page.addInitScript({ path: PAGE_SCRIPT })]);
    return tab;
  }

  /** Loads `url` as a first visitor would. Returns the status of the answer. */
  async load(url: string): Promise<number> {
    const { session, guard } = this;
    const storageTypes = "cookies,local_storage,indexeddb";
    await this.watch(session.send("Storage.clearDataForOrigin", { origin: guard.permits.origin, storageTypes }));
    // Going to the same address with a fragment would only scroll.
    if (url.includes("#")) await this.navigate("about:blank");
    let failure = await this.navigate(url);
    // A page that is leaving by itself gets there first, and can do so only once.
    if (failure === OVERTAKEN) failure = await this.navigate(url);
    if (failure) throw new Error(`It could not be fetched: ${failure}.`);
    const status = await this.watch((await this.line).evaluate(STATUS_ONCE_LOADED));
    await this.watch(session.send("Animation.setPlaybackRate", { playbackRate: ANIMATION_RATE }));
    return Number(status);
  }

  /** Takes the pointer off the page, so that nothing renders under it. */
  async park(): Promise<void> {
    if (this.mouse.position) await this.watch(this.mouse.play([{ type: "move", x: -1, y: -1 }]));
    this.mouse.position = undefined;
  }

  close(): Promise<void> {
    return this.page.context().close();
  }

  /** Returns why it failed, if it did. Playwright's `goto` also fails when it hears late of an earlier navigation. */
  private async navigate(url: string): Promise<string | undefined> {
    const go = (): Promise<{ errorText?: string }> => this.watch(this.session.send("Page.navigate", { url }));
    return (await this.guard.allowing(url, go)).errorText;
  }

  private async send(steps: readonly InputStep[]): Promise<void> {
    this.watchdog?.refresh();
    await (steps.every(isMouseStep) ? this.mouse.play(steps) : playInput(this.page, steps));
  }

  private async picture(): ReturnType<NodeSide["picture"]> {
    const { data } = await this.session.send("Page.captureScreenshot", { format: "jpeg", quality: 70 });
    return { jpeg: data, ...(this.mouse.position && { pointer: this.mouse.position }) };
  }

  private async watch<Result>(work: Promise<Result>): Promise<Result> {
    const { timeout } = this.options;
    const trouble = new Promise<never>((_, reject) => (this.giveUp = reject));
    this.watchdog = setTimeout(
      () => this.giveUp?.(new Stalled(`It did not answer for ${timeout / 1000} seconds.`)),
      timeout,
    );
    try {
      return await Promise.race([work, trouble]);
    } catch (error) {
      throw /(page|target) crashed/i.test((error as Error).message)
        ? new Crashed("It crashed the browser's tab.")
        : error;
    } finally {
      clearTimeout(this.watchdog);
    }
  }
}
