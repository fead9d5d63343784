import type { BrowserContext, CDPSession, JSHandle, Page } from "playwright-core";
import { storageKeeper, type Keeper } from "../page/keeper";

/** A test's cookies and storage as they were, to be put back whatever the buttons do to them. */
export interface SavedStorage {
  hasChanged(): Promise<boolean>;
  /** Call it while the page is unloaded, so that it holds no database open. */
  restore(): Promise<void>;
  /** Call it once the page has loaded again. */
  settle(): Promise<void>;
  close(): Promise<void>;
}

export async function saveStorage(page: Page, session: CDPSession): Promise<SavedStorage> {
  const context = page.context();
  const cookies = await context.cookies();
  const { origin } = new URL(page.url());
  const hasOrigin = origin.startsWith("http");
  const readSession = (): Promise<string> =>
    hasOrigin ? page.evaluate<string>("JSON.stringify(Object.entries(sessionStorage).sort())") : Promise.resolve("[]");
  const sessionEntries = await readSession();
  const store = hasOrigin ? await openStore(context, session, origin) : undefined;
  let seeding: string | undefined;
  const stopSeeding = async (): Promise<void> => {
    if (seeding) await session.send("Page.removeScriptToEvaluateOnNewDocument", { identifier: seeding });
    seeding = undefined;
  };
  return {
    async hasChanged() {
      const sorted = (list: readonly object[]): string =>
        list
          .map((each) => JSON.stringify(each))
          .sort()
          .join();
      if (sorted(await context.cookies()) !== sorted(cookies) || (await readSession()) !== sessionEntries) return true;
      return !!(await store?.keeper.evaluate((keeper) => keeper.hasChanged()));
    },
    async restore() {
      await context.clearCookies();
      await context.addCookies(cookies);
      await store?.keeper.evaluate((keeper) => keeper.restore());
      // Only the tab itself can reach its sessionStorage.
      const source = `if (window === top && origin === ${JSON.stringify(origin)}) { sessionStorage.clear(); for (const [key, value] of ${sessionEntries}) sessionStorage.setItem(key, value) }`;
      seeding = (await session.send("Page.addScriptToEvaluateOnNewDocument", { source })).identifier;
    },
    settle: stopSeeding,
    close: async () => {
      await Promise.all([stopSeeding(), store?.page.close()]);
    },
  };
}

/** A blank tab of the same origin holds the copy, since what IndexedDB stores cannot all be sent to Node. */
async function openStore(
  context: BrowserContext,
  session: CDPSession,
  origin: string,
): Promise<{ page: Page; keeper: JSHandle<Keeper> }> {
  // The context of `browser.newPage()` refuses a `newPage()` of its own.
  const { browserContextId } = (await session.send("Target.getTargetInfo")).targetInfo;
  const [page] = await Promise.all([
    context.waitForEvent("page"),
    session.send("Target.createTarget", {
      url: "about:blank",
      background: true,
      ...(browserContextId && { browserContextId }),
    }),
  ]);
  const own = await context.newCDPSession(page);
  await own.send("Network.enable");
  await own.send("Network.setBypassServiceWorker", { bypass: true });
  await page.route("**/*", (route) =>
    route.fulfill({ contentType: "text/html", body: "<title>ttl-workbench</title>" }),
  );
  await page.goto(`${origin}/`);
  return { page, keeper: await page.evaluateHandle(storageKeeper) };
}
