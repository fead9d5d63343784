import type { Size } from "../../host/viewport";
import { OwnTab, type OwnBrowser, type TabOptions } from "../browser/own-tab";
import { NotLoaded } from "../errors";
import { PageLeft, type Call } from "../page/api";
import type { Refusal } from "../results/report";
import { isSamePlace, whyElsewhere } from "../target/landing";
import type { Subject } from "../target/target";
import type { Depth, Page } from "./visit";

/** How a story is to be shown. */
export interface View {
  viewport: Size;
  /** Under reduced motion. */
  isStill?: boolean | undefined;
  withPlay?: boolean | undefined;
  within?: string | undefined;
}

/** A play function is given this long, on the page's clock. */
const LONGEST_PLAY_S = 120;

/** The story's play function did not reach its end. */
export class PlayFailed extends Error {}

/** Shows one story after another in one tab. Whatever a story does to the tab costs only that story. */
export class Screen {
  /** Whether the next story can be shown in the same document, as Storybook itself would show it. */
  isReusable = false;
  private tab: OwnTab | undefined;
  private showing: Subject | undefined;
  private isFresh = false;
  private refused: Refusal[] = [];

  constructor(
    private readonly browser: OwnBrowser,
    private readonly options: TabOptions,
  ) {}

  async open(subject: Subject, view: View): Promise<Page & { screenshot(): Promise<Buffer> }> {
    const tab = (): OwnTab => this.tab as OwnTab;
    const isFresh = (): boolean => this.isFresh;
    await this.show(subject, view, this.isReusable ? "mount" : "load");
    return {
      call: ((name, ...args) => tab().call(name, ...args)) as Call,
      get refusals() {
        return tab().refusals;
      },
      get isFresh() {
        return isFresh();
      },
      start: { within: view.within, isTouch: !!this.options.isTouch },
      isRestorable: true,
      show: (depth) => this.show(subject, view, depth),
      filesOfDrawers: () => tab().filesOfDrawers(),
      screenshot: () => tab().screenshot(),
    };
  }

  /** What the guard has refused since the last call. */
  takeRefused(): Refusal[] {
    return [...this.refused.splice(0), ...(this.tab?.refusals.take() ?? [])];
  }

  /** The next story gets a tab of its own. */
  async close(): Promise<void> {
    this.refused = this.takeRefused();
    await this.tab?.close();
    this.tab = this.showing = undefined;
    this.isReusable = false;
  }

  private async show(subject: Subject, view: View, depth: Depth): Promise<void> {
    const { withPlay = false } = view;
    this.isReusable = false;
    const isShown = depth !== "load" && subject.isStory && (await this.showInPlace(subject, view, withPlay));
    // Only a fresh load can tell whether an error is the story's own.
    if (!isShown) {
      await this.load(subject, view);
      if (withPlay && !(await this.showInPlace(subject, view, true)))
        throw new PlayFailed("the story did not render again");
    }
    for (let seconds = 0; withPlay; seconds++) {
      const end = await this.tab?.call("playOn");
      if (end?.error) throw new PlayFailed(end.error);
      if (end) return;
      if (seconds === LONGEST_PLAY_S) throw new PlayFailed(`it had not ended after ${seconds} seconds`);
    }
  }

  private async showInPlace(
    subject: Subject,
    { viewport, isStill = false }: View,
    withPlay: boolean,
  ): Promise<boolean> {
    if (!this.tab) return false;
    const isRemount = this.showing === subject;
    this.showing = subject;
    this.isFresh &&= isRemount;
    await this.tab.emulate(viewport, isStill);
    const error = await this.tab.show({ id: subject.id, isRemount, withPlay }).catch((thrown: Error) => {
      if (thrown instanceof PageLeft) return thrown.message;
      throw thrown;
    });
    return !error;
  }

  private async load(subject: Subject, { viewport, isStill = false }: View): Promise<void> {
    // Playwright gives a login only to a new context.
    if (this.options.storageState) await this.close();
    const tab = (this.tab ??= await OwnTab.open(this.browser, { ...this.options, viewport }));
    await tab.emulate(viewport, isStill);
    const { url, status } = await tab.load(subject.url);
    if (!isSamePlace(subject.url, url)) throw new NotLoaded(whyElsewhere(url));
    if (status >= 400)
      throw new NotLoaded(
        `The server answered ${status}.${status === 401 || status === 403 ? " If it needs a login, give --storage-state." : ""}`,
      );
    const error = subject.isStory ? await tab.show({ withPlay: false }) : undefined;
    if (error) throw new NotLoaded(error);
    this.showing = subject;
    this.isFresh = true;
  }
}
