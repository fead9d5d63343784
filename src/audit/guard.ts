import type { Browser } from "playwright-core";

export interface Permits {
  /** The target's origin. */
  origin: string;
  isOffline: boolean;
  /** Whether requests other than GET and HEAD are sent. */
  allowsWrites: boolean;
}

interface Paused {
  requestId: string;
  request: { url: string; method: string };
  resourceType: string;
  frameId: string;
  redirectedRequestId?: string;
}

const HARMLESS = ["GET", "HEAD"];

/**
 * Keeps the presses of unknown buttons from doing harm. It sits in the browser, not in a page, so that it also sees
 * redirects, workers and new windows, and so that the browser's cache stays on.
 */
export class Guard {
  /** The addresses that the audit itself is going to, each as often as it is. */
  private readonly expected: string[] = [];
  private readonly admitted = new Set<string>();

  constructor(readonly permits: Permits) {}

  async watch(browser: Browser): Promise<void> {
    const session = await browser.newBrowserCDPSession();
    const isTopLevel = (targetId: string): Promise<boolean> =>
      session.send("Target.getTargetInfo", { targetId }).then(
        ({ targetInfo }) => targetInfo.type === "page",
        () => false,
      );
    const decide = async ({
      requestId,
      request,
      resourceType,
      frameId,
      redirectedRequestId,
    }: Paused): Promise<void> => {
      const isVisit = resourceType === "Document" && (await isTopLevel(frameId));
      let answer: Promise<unknown>;
      if (isVisit && !this.admits(request, requestId, redirectedRequestId)) {
        // "No content" leaves the page where it is.
        answer = session.send("Fetch.fulfillRequest", { requestId, responseCode: 204 });
      } else if (this.refuses(request) && resourceType === "Stylesheet") {
        // A sheet whose @import fails has failed too, and Vite then loads no story.
        const responseHeaders = [{ name: "Content-Type", value: "text/css" }];
        answer = session.send("Fetch.fulfillRequest", { requestId, responseCode: 200, responseHeaders, body: "" });
      } else if (this.refuses(request)) {
        answer = session.send("Fetch.failRequest", { requestId, errorReason: "BlockedByClient" });
      } else answer = session.send("Fetch.continueRequest", { requestId });
      // The request may have been cancelled meanwhile.
      await answer.catch(() => {});
    };
    session.on("Fetch.requestPaused", (paused) => void decide(paused));
    await session.send("Fetch.enable");
  }

  /** Lets a page go to `url` while `go` runs. */
  async allowing<Result>(url: string, go: () => Promise<Result>): Promise<Result> {
    const address = withoutFragment(url);
    this.expected.push(address);
    try {
      return await go();
    } finally {
      this.expected.splice(this.expected.indexOf(address), 1);
      if (this.expected.length === 0) this.admitted.clear();
    }
  }

  /** A socket can change a server's data as a POST can. A dev Storybook needs its own. */
  refusesSocket(url: URL): boolean {
    const { origin, isOffline, allowsWrites } = this.permits;
    return url.host !== new URL(origin).host && (isOffline || !allowsWrites);
  }

  private admits({ url }: { url: string }, id: string, redirectedFrom: string | undefined): boolean {
    const isOurs = redirectedFrom ? this.admitted.has(redirectedFrom) : this.expected.includes(withoutFragment(url));
    if (isOurs) this.admitted.add(id);
    return isOurs;
  }

  private refuses({ url, method }: { url: string; method: string }): boolean {
    const { origin, isOffline, allowsWrites } = this.permits;
    if (isOffline && /^https?:/.test(url) && new URL(url).origin !== origin) return true;
    return !allowsWrites && !HARMLESS.includes(method);
  }
}

function withoutFragment(url: string): string {
  return new URL(url).href.replace(/#.*/, "");
}
