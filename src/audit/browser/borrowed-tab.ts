import type { Browser, Locator, Page, Route } from "playwright-core";
import { TO_PAGE, type Part } from "../page/api";
import { Guard } from "./guard";
import { HEED_GUARD, holdRunningWorkers } from "./running-workers";
import { scriptOf } from "./scripts";
import { devChannelsOf } from "./sockets";
import { saveStorage } from "./storage";
import { Tab } from "./tab";

export interface Loan {
  allowsWrites: boolean;
  locators: Partial<Record<Part, unknown>>;
  /** The test's own way of bringing the page back. */
  reset: (() => unknown) | undefined;
}

/** The test has a time limit of its own. */
const TIMEOUT_MS = 120_000;

/** A test's own page, which is guarded while it is checked and then given back with its storage as it was. */
export class BorrowedTab extends Tab {
  /** Brings the page back to where the test had it. */
  putBack: () => Promise<void> = async () => {};

  static async lend<Result>(
    testPage: unknown,
    loan: Loan,
    use: (tab: BorrowedTab) => Promise<Result>,
  ): Promise<Result> {
    const page = testPage as Page;
    const browser = page.context().browser();
    if (browser?.browserType().name() !== "chromium")
      throw new Error(
        "Popups can be checked only in Chromium, where the buttons that are pressed can be kept from writing.",
      );
    const session = await page.context().newCDPSession(page);
    const tab = new BorrowedTab(page, session, TIMEOUT_MS);
    const undo: (() => unknown)[] = [() => session.detach()];
    // Each step is undone even if a later one could not be.
    const giveBack = async (): Promise<void> => {
      const step = undo.pop();
      if (!step) return;
      const unlessClosed = (error: Error): unknown => page.isClosed() || Promise.reject(error);
      await Promise.resolve().then(step).catch(unlessClosed).finally(giveBack);
    };
    return tab
      .borrow(browser, loan, undo)
      .then(() => use(tab))
      .finally(giveBack);
  }

  private async borrow(
    browser: Browser,
    { allowsWrites, locators, reset }: Loan,
    undo: (() => unknown)[],
  ): Promise<void> {
    const { page, session } = this;
    const url = page.url();
    const content = url === "about:blank" ? await page.content() : undefined;
    const storage = await saveStorage(page, session);
    undo.push(() => storage.close());

    const { origin } = new URL(url);
    const channels = allowsWrites ? [] : await devChannelsOf(origin);
    const guard = await Guard.start(browser, { origins: [origin], isOffline: false, allowsWrites, channels }, true);
    undo.push(() => guard.stop());
    const hand = (elements: Element[], name: string): void => Reflect.get(globalThis, name)("receive", [elements]);
    undo.push(await this.connect(guard, async (part) => (locators[part] as Locator).evaluateAll(hand, TO_PAGE)));
    await session.send("Fetch.enable", HEED_GUARD);
    // The test's own routes come before the guard, and one of them may pass a request on from Node.
    const route = (each: Route): Promise<void> => {
      const request = each.request();
      const refusal = guard.refusalOf({ url: request.url(), method: request.method() });
      const isAway =
        request.isNavigationRequest() &&
        !request.serviceWorker() &&
        request.frame() === page.mainFrame() &&
        !this.expects;
      if (refusal) this.refusals.add(refusal, "data");
      return isAway ? each.fulfill({ status: 204 }) : refusal ? each.abort() : each.fallback();
    };
    await page.route("**/*", route);
    undo.push(() => page.unroute("**/*", route));

    // What was sent on an open socket is held, and would go out with the guard. Unloading the page drops it.
    const workers = guard.holdsSockets ? await holdRunningWorkers(browser, session, guard.sockets) : undefined;
    if (workers) undo.push(() => workers.release());
    let mustUnload = guard.holdsSockets && (!!workers?.count || page.workers().length > 0);
    session.on("Network.webSocketFrameSent", () => (mustUnload = true));

    const reload = async (): Promise<void> => {
      await this.pointer.park();
      this.refusals.noteLoad();
      this.expects = () => true;
      try {
        const hasChanged = await storage.hasChanged().catch(() => true);
        if (hasChanged) await page.goto("about:blank").then(() => storage.restore());
        await (page.url() === url ? page.reload() : page.goto(url));
        if (content) await page.setContent(content);
        await storage.settle();
        await reset?.();
      } finally {
        this.expects = undefined;
      }
    };
    this.putBack = async () => {
      await reload();
      await this.evaluate(scriptOf("late-page"));
    };
    await this.evaluate(scriptOf("late-page"));
    undo.push(async () => {
      await workers?.stop();
      if (mustUnload || (await storage.hasChanged())) await reload();
      else await this.call("end");
    });
  }
}
