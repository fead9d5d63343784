import type { Browser, CDPSession } from "playwright-core";
import type { Refusal } from "../results/report";
import { refuseFilelessWorkers } from "../page/workers";
import { holdSockets, policyHeader } from "./sockets";

export interface Permits {
  /** The target's origins. */
  origins: readonly string[];
  isOffline: boolean;
  /** Whether requests other than GET and HEAD are sent, and sockets opened. */
  allowsWrites: boolean;
  /** The sockets that may always be opened. */
  channels: readonly string[];
}

/** What the guard needs to know of a tab, and tells it. */
export interface Ward {
  /** Whether the audit itself is taking the tab to this address. */
  expects(url: string): boolean;
  onRefusal(refusal: Refusal, sort: "data" | "visit" | "other"): void;
}

interface Paused {
  requestId: string;
  request: { url: string; method: string };
  resourceType: string;
  frameId: string;
  redirectedRequestId?: string;
  responseStatusCode?: number;
  responseErrorReason?: string;
  responseHeaders?: { name: string; value: string }[];
}

const HARMLESS = ["GET", "HEAD", "OPTIONS"];

/**
 * Keeps the presses of unknown buttons from doing harm. It sits in the browser, not in a page, so that it also sees
 * redirects, workers, new windows and what a page sends as it unloads.
 */
export class Guard {
  /** By the id of a browser context, each of which has one tab that is audited. */
  private readonly wards = new Map<string, Ward & { tab: string; frames: Set<string> }>();
  private readonly admitted = new Set<string>();

  private constructor(
    private readonly session: CDPSession,
    readonly permits: Permits,
    /** The browser's other contexts are somebody else's. */
    private readonly isShared: boolean,
  ) {}

  static async start(browser: Browser, permits: Permits, isShared = false): Promise<Guard> {
    const guard = new Guard(await browser.newBrowserCDPSession(), permits, isShared);
    // The request may have been cancelled meanwhile.
    guard.session.on("Fetch.requestPaused", (paused) => void guard.decide(paused).catch(() => {}));
    // A worker's script is of the type "Other", and a service worker may fetch either for its pages.
    const answers = guard.holdsSockets ? (["Document", "Other", "Fetch", "XHR"] as const) : [];
    const patterns = [{}, ...answers.map((resourceType) => ({ resourceType, requestStage: "Response" as const }))];
    await guard.session.send("Fetch.enable", { patterns });
    return guard;
  }

  /** Returns what stops watching the tab. */
  async watch(tab: CDPSession, ward: Ward): Promise<() => void> {
    const { targetId, browserContextId = "" } = (await tab.send("Target.getTargetInfo")).targetInfo;
    const frames = new Set<string>();
    this.wards.set(browserContextId, { ...ward, tab: targetId, frames });
    tab.on("Page.frameAttached", ({ frameId }) => frames.add(frameId));
    await tab.send("Page.enable");
    if (this.holdsSockets) {
      const refuse = (url: string): void => {
        const refusal = this.refusalOf({ url, method: "SOCKET" });
        if (refusal && !this.permits.channels.includes(refusal.url)) ward.onRefusal(refusal, "data");
      };
      // The console tells of each that fails, the workers' too.
      tab.on("Log.entryAdded", ({ entry }) => /'(wss?:[^']+)'/.exec(entry.text)?.slice(1).forEach(refuse));
      await Promise.all([holdSockets(tab, this.sockets), tab.send("Log.enable")]);
      // In a test's own page, `restrain` does this, and can undo it.
      const source = `(${String(refuseFilelessWorkers)})()`;
      if (!this.isShared) await tab.send("Page.addScriptToEvaluateOnNewDocument", { source });
    }
    return () => void this.wards.delete(browserContextId);
  }

  get holdsSockets(): boolean {
    return !this.permits.allowsWrites || this.permits.isOffline;
  }

  /** Those that may be opened. */
  get sockets(): readonly string[] {
    const { allowsWrites, origins, channels } = this.permits;
    return allowsWrites ? origins.map((origin) => `${origin.replace("http", "ws")}/`) : channels;
  }

  refusalOf({ url, method }: Paused["request"]): Refusal | undefined {
    const { origins, isOffline, allowsWrites } = this.permits;
    if (!/^(http|ws)s?:/.test(url)) return undefined;
    const { origin, pathname } = new URL(url);
    const isElsewhere = isOffline && !origins.includes(origin.replace(/^ws/, "http"));
    if (!isElsewhere && (allowsWrites || HARMLESS.includes(method))) return undefined;
    // A query may hold a token.
    return { method, url: origin + pathname, option: isElsewhere ? "--offline" : "--allow-writes" };
  }

  stop(): Promise<void> {
    return this.session.detach();
  }

  private async decide(paused: Paused): Promise<unknown> {
    const { session } = this;
    const { requestId, request, resourceType, responseStatusCode: responseCode, responseHeaders = [] } = paused;
    const isAnswer = responseCode !== undefined || paused.responseErrorReason !== undefined;
    const refusal = isAnswer ? undefined : this.refusalOf(request);
    const pass = (): Promise<unknown> => session.send("Fetch.continueRequest", { requestId });
    if (!refusal && !isAnswer && resourceType !== "Document") return pass();

    const { ward, isTab, isWindow, isStranger } = await this.ownerOf(paused);
    if (isStranger || (isAnswer && !responseCode)) return pass();
    if (responseCode) {
      const headers = [...responseHeaders, policyHeader(this.sockets)];
      return session.send("Fetch.continueResponse", { requestId, responseCode, responseHeaders: headers });
    }
    const isExpected = isTab && (this.admitted.delete(paused.redirectedRequestId ?? "") || ward?.expects(request.url));
    if (resourceType === "Document" && isWindow && (refusal || !isExpected)) {
      const { origin, pathname } = new URL(request.url);
      ward?.onRefusal(refusal ?? { method: request.method, url: origin + pathname }, isTab ? "visit" : "other");
      // "No content" leaves the page where it is.
      return session.send("Fetch.fulfillRequest", { requestId, responseCode: 204 });
    }
    if (!refusal) return (isTab && this.admitted.add(requestId), pass());
    ward?.onRefusal(refusal, ["XHR", "Fetch", "Script", "EventSource"].includes(resourceType) ? "data" : "other");
    if (resourceType !== "Stylesheet")
      return session.send("Fetch.failRequest", { requestId, errorReason: "BlockedByClient" });
    // A sheet whose @import fails has failed too, and Vite then loads no story.
    const empty = { responseCode: 200, responseHeaders: [{ name: "Content-Type", value: "text/css" }], body: "" };
    return session.send("Fetch.fulfillRequest", { requestId, ...empty });
  }

  /** A frame that is no target of its own, or one that has gone, is not known to be a stranger's, and is guarded. */
  private async ownerOf({
    frameId,
  }: Paused): Promise<{ ward: Ward | undefined; isTab: boolean; isWindow: boolean; isStranger: boolean }> {
    const own = [...this.wards.values()].find(({ tab }) => tab === frameId);
    if (own) return { ward: own, isTab: true, isWindow: true, isStranger: false };
    const target = await this.session.send("Target.getTargetInfo", { targetId: frameId }).catch(() => undefined);
    const ward = target
      ? this.wards.get(target.targetInfo.browserContextId ?? "")
      : [...this.wards.values()].find(({ frames }) => frames.has(frameId));
    return {
      ward,
      isTab: false,
      isWindow: target?.targetInfo.type === "page",
      isStranger: this.isShared && !!target && !ward,
    };
  }
}
