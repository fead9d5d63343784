import type { Browser } from "playwright-core";
import type { Size } from "../../host/viewport";
import { NotLoaded } from "../errors";
import type { PageApi } from "../page/api";
import { withState, type StorageState } from "./download";
import { Guard, type Permits } from "./guard";
import { launchChromium } from "./launch";
import { scriptOf } from "./scripts";
import { Tab } from "./tab";

export interface TabOptions {
  viewport: Size;
  timeout: number;
  isTouch?: boolean | undefined;
  storageState?: StorageState | undefined;
  /** For pictures that are compared: a fixed time zone, and the same `Math.random` each time. */
  isSteady?: boolean | undefined;
}

/** These make Chromium paint the same page the same way, whatever it painted before. */
const FLAGS = [
  "--disable-gpu",
  "--disable-partial-raster",
  "--disable-lcd-text",
  "--disable-checker-imaging",
  "--disable-smooth-scrolling",
  "--font-render-hinting=none",
  // The page's clock is wound, so waiting for a frame is time lost.
  "--disable-frame-rate-limit",
];
/** While a story renders, its animations end within a frame or two. */
const WHILE_LOADING = 100;
const OVERTAKEN = "net::ERR_ABORTED";
const SEEDED_RANDOM = "{ let seed = 1; Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647 }";
const ONCE_LOADED = `new Promise((resolve) => {
  const answer = () => resolve({ url: location.href, status: performance.getEntriesByType("navigation")[0].responseStatus });
  // A page that tries to leave while it loads gets no load event.
  const onState = () => document.readyState === "complete" && answer();
  onState();
  document.addEventListener("readystatechange", onState);
})`;

/** A guarded browser of the command's own. */
export interface OwnBrowser {
  readonly browser: Browser;
  readonly guard: Guard;
  isRunning(): boolean;
  close(): Promise<void>;
}

export async function launchGuarded(permits: Permits): Promise<OwnBrowser> {
  // Some checks press a scrollbar. The command handles signals itself, so that no page outlives the guard.
  const options = {
    ignoreDefaultArgs: ["--hide-scrollbars"],
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  };
  const browser = await launchChromium(FLAGS, options);
  let isClosing = false;
  const close = async (): Promise<void> => {
    isClosing = true;
    await Promise.allSettled(browser.contexts().map((context) => context.close()));
    await browser.close();
  };
  return {
    browser,
    guard: await Guard.start(browser, permits),
    isRunning: () => !isClosing && browser.isConnected(),
    close,
  };
}

/** A tab that the command has opened, with the audit's script in each of its pages. */
export class OwnTab extends Tab {
  private hasLoaded = false;
  private isStill = false;

  static async open({ browser, guard }: OwnBrowser, options: TabOptions): Promise<OwnTab> {
    const { viewport, isTouch: hasTouch = false, storageState, isSteady } = options;
    const steady = isSteady && { timezoneId: "UTC" };
    const context = await browser.newContext({
      viewport,
      hasTouch,
      acceptDownloads: false,
      locale: "en-US",
      ...withState(storageState),
      ...steady,
    });
    const page = await context.newPage();
    const tab = new OwnTab(page, await context.newCDPSession(page), options.timeout);
    context.on("page", (other) => void other.close().catch(() => {}));
    await Promise.all([
      tab.connect(guard),
      page.addInitScript(`${isSteady ? SEEDED_RANDOM : ""};${scriptOf("audit-page")}`),
      hasTouch && tab.session.send("Emulation.setScrollbarsHidden", { hidden: true }),
    ]);
    return tab;
  }

  /** Loads `url` as a first visitor would. Returns where that ended, and the status of the answer. */
  async load(url: string): Promise<{ url: string; status: number }> {
    const storageTypes = "cookies,local_storage,indexeddb";
    if (this.hasLoaded)
      await this.watch(this.session.send("Storage.clearDataForOrigin", { origin: new URL(url).origin, storageTypes }));
    // Going to the same address with a fragment would only scroll.
    if (this.hasLoaded && url.includes("#")) await this.navigate("about:blank");
    this.hasLoaded = true;
    await this.watch(this.pointer.park());
    this.refusals.noteLoad();
    let failure = await this.navigate(url);
    // A page that is leaving by itself gets there first, and can do so only once.
    if (failure === OVERTAKEN && !this.refusals.visit) failure = await this.navigate(url);
    if (failure && this.refusals.visit) return { url: this.refusals.visit.url, status: 302 };
    if (failure) throw new NotLoaded(`It could not be fetched: ${failure}.`);
    const landing = (await this.evaluate(ONCE_LOADED)) as { url: string; status: number };
    await this.setAnimationRate(0);
    return landing;
  }

  /** Returns the story's error, if it has one. */
  async show(story: Parameters<PageApi["show"]>[0]): Promise<string | undefined> {
    if (story.id) this.refusals.noteLoad();
    await Promise.all([this.watch(this.pointer.park()), this.setAnimationRate(WHILE_LOADING)]);
    const error = await this.call("show", story);
    await this.setAnimationRate(0);
    return error;
  }

  /** Returns whether anything had to change. */
  async emulate(viewport: Size, isStill: boolean): Promise<boolean> {
    const { width, height } = this.page.viewportSize() ?? {};
    const [isResized, isSwitched] = [width !== viewport.width || height !== viewport.height, isStill !== this.isStill];
    if (isResized) await this.watch(this.page.setViewportSize(viewport));
    if (isSwitched) await this.watch(this.page.emulateMedia({ reducedMotion: isStill ? "reduce" : "no-preference" }));
    this.isStill = isStill;
    return isResized || isSwitched;
  }

  /** The whole viewport, with no caret and no endless animation under way. */
  screenshot(): Promise<Buffer> {
    return this.watch(this.page.screenshot({ animations: "disabled", timeout: 0 }));
  }

  async close(): Promise<void> {
    await this.page.context().close();
    this.unwatch?.();
  }

  /** At 0 they move only as the page's clock is wound. */
  private async setAnimationRate(playbackRate: number): Promise<void> {
    await this.watch(this.session.send("Animation.setPlaybackRate", { playbackRate }));
  }

  /** Returns why it failed, if it did. Playwright's `goto` also fails when it hears late of an earlier navigation. */
  private async navigate(url: string): Promise<string | undefined> {
    const bare = (address: string): string => new URL(address).href.replace(/#.*/, "");
    this.expects = (asked) => bare(asked) === bare(url);
    try {
      return (await this.watch(this.session.send("Page.navigate", { url }))).errorText;
    } finally {
      this.expects = undefined;
    }
  }
}
