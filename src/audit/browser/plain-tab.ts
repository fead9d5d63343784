import type { Size } from "../../host/viewport";
import { withState, type StorageState } from "./download";
import type { OwnBrowser } from "./own-tab";
import { scriptOf } from "./scripts";

/** A guarded tab in which a story plays by itself, with the script of `shots` in it. */
export interface PlainTab {
  /** Gives the page a global function. */
  expose(name: string, callback: (value: never) => Promise<void>): Promise<void>;
  load(url: string): Promise<void>;
  evaluate<Result>(expression: string): Promise<Result>;
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}

export async function openPlainTab(
  { browser, guard }: OwnBrowser,
  viewport: Size,
  storageState?: StorageState,
): Promise<PlainTab> {
  const steady = { reducedMotion: "reduce", locale: "en-GB", timezoneId: "UTC" } as const;
  const page = await browser.newPage({ viewport, acceptDownloads: false, ...steady, ...withState(storageState) });
  const session = await page.context().newCDPSession(page);
  let wanted: string | undefined;
  const [unwatch] = await Promise.all([
    guard.watch(session, { expects: (url) => url === wanted, onRefusal() {} }),
    session.send("Emulation.setScrollbarsHidden", { hidden: true }),
    page.addInitScript(scriptOf("shots-page")),
  ]);
  return {
    expose: async (name, callback) => {
      await page.exposeFunction(name, callback);
    },
    load: async (url) => {
      await page.goto((wanted = new URL(url).href), { timeout: 0 });
    },
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ animations: "disabled", timeout: 0 }),
    close: () => page.close().finally(unwatch),
  };
}
