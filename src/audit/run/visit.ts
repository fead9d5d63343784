import { NotLoaded } from "../errors";
import type { Move, Route } from "../explore/route";
import { PageLeft, type Beginning, type Call, type Candidates, type Start } from "../page/api";
import type { Refusals } from "./refusals";

/** "clean" is only for tidiness, and may be left out. "mount" may keep the document, and "load" does not. */
export type Depth = "clean" | "mount" | "load";

/** A story or a page, in one state and one mode, that can be put back as it was. */
export interface Page {
  call: Call;
  readonly refusals: Refusals;
  start: Start;
  /** No other story has used its document. */
  readonly isFresh: boolean;
  /** Whether `show` is sure to bring back what was open in it. */
  isRestorable: boolean;
  show(depth: Depth): Promise<void>;
  filesOfDrawers(): Promise<(string | undefined)[]>;
}

/** A page while it is audited. It knows whether the page has to be put back. */
export class Visit {
  /** Something has been done that may have changed the app's state. */
  isUsed = false;
  /** The popups that came with the page. */
  standing: Move[] = [];
  private isKeptOpen = false;

  constructor(
    readonly page: Page,
    /** Gets a line for each decision, if they are wanted. */
    private readonly explanation?: string[],
  ) {}

  readonly call: Call = (name, ...args) => this.page.call(name, ...args);

  /** Call it once the page is showing. */
  async begin(): Promise<Beginning> {
    const beginning = await this.beginWith(false);
    this.standing = beginning.standing;
    if (beginning.boxes.length > 0) this.explain("As it loaded:", beginning.boxes);
    return beginning;
  }

  /** Puts the page back, so that `route` can be followed. */
  async restart(depth: Depth, route: Route = []): Promise<void> {
    const keepsOpen = needsItOpen(route);
    await this.page.show(depth === "clean" && keepsOpen ? "mount" : depth);
    await this.beginWith(keepsOpen);
  }

  /** Like `restart`, if the page needs it. */
  async ready(route: Route = [], mayBeUsed = false): Promise<void> {
    if (needsItOpen(route) || this.isKeptOpen || (this.isUsed && !mayBeUsed)) await this.restart("clean", route);
    if (!needsItOpen(route) && !(await this.tidy())) await this.restart("load", route);
  }

  /** A page that has gone is not fit for the next check either. */
  tidy(): Promise<boolean> {
    return this.call("tidy").catch((error: unknown) => (error instanceof PageLeft ? false : Promise.reject(error)));
  }

  async candidates(route: Route): Promise<Candidates> {
    if (route.length > 0) await this.ready(route, true);
    const found =
      (await this.call("candidates", route)) ??
      (await this.restart("mount", route).then(() => this.call("candidates", route)));
    return found ?? { candidates: [], passedOver: ["whatever is in a popup that did not open again"], beyond: 0 };
  }

  explain(line: string, details: readonly string[] = []): void {
    this.explanation?.push(line, ...details.map((detail) => `  ${detail}`));
  }

  private async beginWith(keepsOpen: boolean): Promise<Beginning> {
    const beginning = await this.call("begin", { ...this.page.start, keepsOpen });
    if (typeof beginning === "string") throw new NotLoaded(beginning);
    this.isUsed = false;
    this.isKeptOpen = keepsOpen;
    return beginning;
  }
}

function needsItOpen([first]: Route): boolean {
  return first?.gesture === "load" && !first.opens?.isPinned;
}
