import type { Browser, CDPSession } from "playwright-core";
import { socketRules } from "./sockets";

/** Turning interception on makes a page or a worker that is already running heed the guard. */
export const HEED_GUARD = { patterns: [{ urlPattern: "none:" }] };

/** Workers that the page shares with others were started before the guard, and have none of its policy. */
export async function holdRunningWorkers(
  browser: Browser,
  tab: CDPSession,
  channels: readonly string[],
): Promise<{ count: number; stop(): Promise<void>; release(): Promise<void> }> {
  const session = await browser.newBrowserCDPSession();
  const { browserContextId } = (await tab.send("Target.getTargetInfo")).targetInfo;
  const { targetInfos } = await session.send("Target.getTargets");
  const workers = targetInfos.filter(
    (each) => each.browserContextId === browserContextId && /^(shared|service)_worker$/.test(each.type),
  );
  for (const { targetId, type } of workers) {
    // Nothing reaches a shared worker's connections, so it is stopped. The page starts it again when it next loads.
    if (type === "shared_worker") await session.send("Target.closeTarget", { targetId });
    else {
      const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
      const commands = {
        "Network.enable": {},
        "Network.emulateNetworkConditionsByRule": socketRules(channels),
        "Fetch.enable": HEED_GUARD,
      };
      for (const [method, params] of Object.entries(commands)) {
        const answered = new Promise((resolve) =>
          session.on(
            "Target.receivedMessageFromTarget",
            ({ message }) => message.startsWith('{"id"') && resolve(message),
          ),
        );
        await session.send("Target.sendMessageToTarget", {
          sessionId,
          message: JSON.stringify({ id: 1, method, params }),
        });
        await answered;
      }
    }
  }
  return {
    count: workers.length,
    async stop() {
      if (workers.length === 0) return;
      await tab.send("ServiceWorker.enable");
      await tab.send("ServiceWorker.stopAllWorkers");
    },
    release: () => session.detach(),
  };
}
