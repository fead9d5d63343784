import type { Browser } from "playwright-core";
import { auditPage } from "./explore/audit";
import { isFault, type PopupResult } from "./results/findings";
import type { Venue } from "./explore/probe";
import { readSkips, reasonToSkipStory, type Skip } from "./results/skips";
import { firstLine } from "./errors";
import type { Guard } from "./guard";
import { remoteProbe } from "./remote";
import type { StoryResult } from "./report";
import { Crashed, Stalled, Tab, type TabOptions } from "./tab";
import type { Subject } from "./target";

export interface VisitOptions extends TabOptions {
  within: string | undefined;
  withPictures: boolean;
}

type Outcome = Pick<StoryResult, "status" | "detail" | "untried">;

class NotLoaded extends Error {}

/** Audits one story after another in one tab. Whatever a story does to the tab costs only that story. */
export class Visitor {
  private tab: Tab | undefined;
  /** Whether the next story can be shown in the same document, as Storybook itself would show it. */
  private isReusable = false;

  constructor(
    private readonly browser: Browser,
    private readonly guard: Guard,
    private readonly options: VisitOptions,
  ) {}

  async visit(subject: Subject, skips: readonly Skip[]): Promise<StoryResult> {
    const { id, title, name, file } = subject;
    const popups: PopupResult[] = [];
    const reason = reasonToSkipStory(skips);
    const outcome: Outcome = reason
      ? { status: "skipped", detail: reason }
      : await this.audit(subject, skips, popups).catch((error: Error) => this.recover(error));
    return { id, title, name, ...(file && { file }), ...outcome, popups };
  }

  /** The next story gets a tab of its own. */
  async close(): Promise<void> {
    await this.tab?.close();
    this.tab = undefined;
    this.isReusable = false;
  }

  private async audit(subject: Subject, given: readonly Skip[], popups: PopupResult[]): Promise<Outcome> {
    const tab = (this.tab ??= await Tab.open(this.browser, this.guard, this.options));
    await this.show(tab, subject, this.isReusable ? "next" : "load");
    this.isReusable = false;
    const skips = [...given, ...readSkips(await tab.call("skips"), "parameters.ttl.audit.skip")];
    const reason = reasonToSkipStory(skips);
    if (reason) return { status: "skipped", detail: reason };

    const probe = remoteProbe(tab.call);
    const reset: Venue["reset"] = async (depth) => {
      await this.show(tab, subject, depth);
      await probe.begin();
    };
    const { withPictures } = this.options;
    const untried = await auditPage({ probe, reset }, { skips, withPictures, onResult: (popup) => popups.push(popup) });
    // A popup with a fault may well leave listeners behind too.
    this.isReusable = !popups.some(({ checks }) => checks.some(isFault)) && (await probe.tidy());
    return { status: "audited", ...(untried > 0 && { untried }) };
  }

  private async show(tab: Tab, subject: Subject, how: "next" | "mount" | "load"): Promise<void> {
    await tab.park();
    const mayStay = how !== "load" && subject.isStory;
    // Only a fresh load can tell whether an error is the story's own.
    if (!mayStay || (await tab.call("show", subject.id, how === "mount").catch(unlessFatal)))
      await this.load(tab, subject);
    await tab.call("start", { within: this.options.within });
  }

  private async load(tab: Tab, { url, isStory }: Subject): Promise<void> {
    const status = await tab.load(url);
    if (status >= 400) throw new NotLoaded(`The server answered ${status}.`);
    const error = isStory ? await tab.call("show") : undefined;
    if (error) throw new NotLoaded(error);
  }

  private async recover(error: Error): Promise<Outcome> {
    if (!this.browser.isConnected()) throw error;
    await this.close();
    const detail = firstLine(error.message).replace(/^page\.\w+: (Error: )?/, "");
    if (error instanceof Stalled) return { status: "timed out", detail };
    return { status: error instanceof Crashed ? "crashed" : "not loaded", detail };
  }
}

function unlessFatal(error: Error): string {
  if (error instanceof Stalled || error instanceof Crashed) throw error;
  return error.message;
}
