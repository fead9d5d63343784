import type { CDPSession, Page } from "playwright-core";
import { playInput, type InputStep } from "../../checks/input/steps";
import { Crashed, Stalled } from "../errors";
import type { Call, NodeApi } from "../page/api";
import { Refusals } from "../run/refusals";
import type { Guard } from "./guard";
import { callOf, openLine, type Evaluate } from "./line";
import { isMouseStep, Pointer } from "./pointer";
import { Requests } from "./requests";
import { scriptOf } from "./scripts";
import { filesOfDrawers } from "./sources";

/** A guarded tab, whose page can ask for real input. One that has stalled or crashed is good only for closing. */
export class Tab {
  readonly refusals = new Refusals();
  readonly call = ((name: string, ...args: unknown[]) => this.evaluate(callOf(name, ...args))) as Call;
  protected readonly pointer: Pointer;
  /** Set while the audit itself is taking the tab somewhere. */
  protected expects: ((url: string) => boolean) | undefined;
  protected unwatch: (() => void) | undefined;
  private line: Evaluate | undefined;
  private watchdog: NodeJS.Timeout | undefined;
  private giveUp: ((error: Error) => void) | undefined;

  constructor(
    protected readonly page: Page,
    protected readonly session: CDPSession,
    /** How long the page may go without answering, in milliseconds. */
    private readonly timeout: number,
  ) {
    this.pointer = new Pointer(session);
  }

  /** Returns what takes its listeners off the page again. */
  protected async connect(guard: Guard, locate: NodeApi["locate"] = async () => {}): Promise<() => void> {
    const { page, session } = this;
    const requests = new Requests(page);
    const onCrash = (): void => this.giveUp?.(new Crashed("It crashed the browser's tab."));
    const onClose = (): void => this.giveUp?.(new Crashed("It closed the browser's tab."));
    const onPopup = (other: Page): void => void other.close().catch(() => {});
    // With a listener, the system's file picker is not shown. Playwright dismisses alerts and prompts by itself.
    const onChooser = (): void => {};
    page.on("crash", onCrash).on("close", onClose).on("popup", onPopup).on("filechooser", onChooser);
    [this.unwatch, this.line] = await Promise.all([
      guard.watch(session, {
        expects: (url) => !!this.expects?.(url),
        onRefusal: (refusal, sort) => this.refusals.add(refusal, sort),
      }),
      openLine(session, {
        send: (steps) => this.send(steps),
        tap: (point) => (this.noteGesture(), this.pointer.tap(point)),
        loaded: () => requests.ended(),
        picture: async () => (await session.send("Page.captureScreenshot", { format: "jpeg", quality: 80 })).data,
        // It would take the place of the page's own copy.
        loadAxe: async () => {
          await this.line?.(`{ const own = window.axe; ${scriptOf("axe")}; window.axe = own; void 0 }`);
        },
        locate,
      }),
    ]);
    return () => {
      requests.stop();
      page.off("crash", onCrash).off("close", onClose).off("popup", onPopup).off("filechooser", onChooser);
    };
  }

  /** The source file of each of the components that `pose` has just told of, where that can be known. */
  filesOfDrawers(): Promise<(string | undefined)[]> {
    return this.watch(filesOfDrawers(this.page, this.session));
  }

  protected evaluate(expression: string): Promise<unknown> {
    return this.watch((this.line as Evaluate)(expression));
  }

  protected async watch<Result>(work: Promise<Result>): Promise<Result> {
    const trouble = new Promise<never>((_, reject) => (this.giveUp = reject));
    const stall = (): void => this.giveUp?.(new Stalled(`It did not answer for ${this.timeout / 1000} seconds.`));
    const watchdog = (this.watchdog = setTimeout(stall, this.timeout));
    try {
      return await Promise.race([work, trouble]);
    } catch (error) {
      throw /(page|target) crashed/i.test((error as Error).message)
        ? new Crashed("It crashed the browser's tab.")
        : error;
    } finally {
      clearTimeout(watchdog);
    }
  }

  private noteGesture(): void {
    this.watchdog?.refresh();
    this.refusals.noteGesture();
  }

  private async send(steps: readonly InputStep[]): Promise<void> {
    if (steps.some(({ type }) => type !== "up")) this.noteGesture();
    await (steps.every(isMouseStep) ? this.pointer.play(steps) : playInput(this.page, steps));
  }
}
