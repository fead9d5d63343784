import { isAnimating, isOnScreen } from "../../observe/on-screen";
import { click, hover, press, rightClick, unhover } from "../gestures";
import { poll, TIMEOUT_MS } from "../waiting";
import { Finder } from "./locate";
import { kindOf, type ContractOptions, type Kind, type Subject } from "./options";

const WATCH_MS = 100;

/** One popup as a person sees it: there or not. */
export class WatchedPopup {
  readonly kind: Kind;
  readonly timeout: number;
  private readonly watch: number;
  private readonly triggerFinder: Finder;
  private readonly popupFinder: Finder;
  private knownTrigger: HTMLElement | undefined;
  private knownPopup: HTMLElement | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly label: "The popup" | "The child",
    { timeout = TIMEOUT_MS, watch = WATCH_MS }: ContractOptions,
    canvasElement: HTMLElement,
  ) {
    this.kind = kindOf(subject);
    this.timeout = timeout;
    this.watch = watch;
    this.triggerFinder = new Finder(subject.trigger, "trigger", canvasElement);
    this.popupFinder = new Finder(subject.popup, "popup", canvasElement);
  }

  /** The trigger is kept once found, because an open popup may hide it from a query or change its name. */
  async trigger(): Promise<HTMLElement> {
    if (!this.knownTrigger?.isConnected) this.knownTrigger = await poll(() => this.triggerFinder.find(), this.timeout);
    if (!this.knownTrigger) throw new Error(this.triggerFinder.whyMissing());
    return this.knownTrigger;
  }

  /** Its box, if that is on screen. A query stops matching a popup that is hidden only from screen readers. */
  async shown(): Promise<HTMLElement | undefined> {
    if (!this.knownPopup || !isOnScreen(this.knownPopup)) this.knownPopup = await this.popupFinder.find();
    return this.knownPopup;
  }

  async open(): Promise<HTMLElement> {
    const trigger = await this.trigger();
    if (this.subject.open) await this.subject.open(trigger);
    else if (this.kind === "context-menu") await rightClick(trigger);
    else if (this.kind === "tooltip") {
      await unhover(trigger);
      await hover(trigger);
    } else {
      await click(trigger);
      // Some comboboxes open only from the keyboard.
      if (this.kind === "combobox" && !(await poll(() => this.shown(), this.watch))) await press("ArrowDown");
    }
    return this.expectOpens();
  }

  async expectOpens(): Promise<HTMLElement> {
    const popup = await poll(() => this.atRest(), this.timeout);
    if (!popup) throw new Error(`${this.label} did not open, or did not stay open. ${this.popupFinder.whyMissing()}`);
    return popup;
  }

  async expectCloses(): Promise<void> {
    if (!(await this.closes())) throw new Error(`${this.label} is still on screen`);
  }

  closes(timeout: number = this.timeout): Promise<boolean> {
    return poll(async () => !(await this.shown()), timeout);
  }

  /** That nothing happens can only be seen by watching for a while, and then to the end of any exit animation. */
  async expectStays(): Promise<void> {
    const isGone = (await this.closes(this.watch)) || !(await this.afterAnimation());
    if (isGone) throw new Error(`${this.label} closed`);
  }

  async expectStaysClosed(): Promise<void> {
    if (await poll(() => this.shown(), this.watch)) throw new Error(`${this.label} closed, but opened again`);
  }

  /** Its box once it has stopped fading in or out, if it is still there. */
  async afterAnimation(): Promise<HTMLElement | undefined> {
    await poll(async () => !(await this.shown()) || this.atRest(), this.timeout);
    return this.shown();
  }

  private async atRest(): Promise<HTMLElement | undefined> {
    const popup = await this.shown();
    return popup && !isAnimating(popup) ? popup : undefined;
  }
}
