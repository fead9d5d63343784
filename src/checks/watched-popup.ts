import { isAnimating, isOnScreen } from "../observe/on-screen";
import type { Actor } from "./input/actor";
import type { Until } from "./input/driver";
import type { Kind } from "./rules";

/** Finds one element, again and again, as the page changes. */
export interface Finder {
  /** The element, if it is on screen. */
  find(): Promise<HTMLElement | undefined>;
  /** A sentence for when it is not found. */
  whyMissing(): string;
}

/** A popup, and what opens it. */
export interface Watched {
  trigger: Finder;
  popup: Finder;
  kind: Kind;
  /** Opens it, if the usual gesture for its kind does not. */
  open?: ((trigger: HTMLElement) => unknown) | undefined;
  /** Whether `open` is a plain press on the trigger. */
  opensOnPress?: boolean | undefined;
  /** Brings its trigger on screen, as by opening the popup that holds it. */
  reach?: (() => Promise<unknown>) | undefined;
}

/** How long to wait for a change, and how long to watch for none, in milliseconds. */
export interface Patience {
  timeout: number;
  watch: number;
}

/** A check could not begin, because the popup did not open for it. */
export class DidNotOpen extends Error {}

/** One popup as a person sees it: there or not. */
export class WatchedPopup {
  readonly kind: Kind;
  readonly timeout: number;
  private readonly watch: number;
  private readonly until: Until;
  private knownTrigger: HTMLElement | undefined;
  private knownPopup: HTMLElement | undefined;

  constructor(
    readonly subject: Watched,
    private readonly label: "The popup" | "The child",
    { timeout, watch }: Patience,
    private readonly actor: Actor,
  ) {
    this.kind = subject.kind;
    this.timeout = timeout;
    this.watch = watch;
    this.until = actor.driver.until;
  }

  /** The trigger is kept once found, because an open popup may hide it from a query or change its name. */
  async trigger(): Promise<HTMLElement> {
    const { trigger, reach } = this.subject;
    // A menu's item has gone by the time that the dialog which it opened is there.
    if (this.knownTrigger && reach && (await this.shown())) return this.knownTrigger;
    await reach?.();
    if (!this.knownTrigger?.isConnected) this.knownTrigger = await this.until(() => trigger.find(), this.timeout);
    if (!this.knownTrigger) throw new DidNotOpen(trigger.whyMissing());
    return this.knownTrigger;
  }

  /** Its box, if that is on screen. A query stops matching a popup that is hidden only from screen readers. */
  async shown(): Promise<HTMLElement | undefined> {
    if (!this.knownPopup || !isOnScreen(this.knownPopup)) this.knownPopup = await this.subject.popup.find();
    return this.knownPopup;
  }

  async open(): Promise<HTMLElement> {
    const { actor } = this;
    const trigger = await this.trigger();
    if (this.subject.open) await this.subject.open(trigger);
    else if (this.kind === "context-menu") await actor.click(trigger, "right");
    else if (this.kind === "tooltip") {
      await actor.unhover(trigger);
      await actor.hover(trigger);
    } else {
      await actor.click(trigger);
      // Some comboboxes open only from the keyboard.
      if (this.kind === "combobox" && !(await this.opens(this.watch))) await actor.press("ArrowDown");
    }
    const popup = await this.opens();
    if (!popup) throw new DidNotOpen(this.whyNotOpen());
    return popup;
  }

  opens(timeout: number = this.timeout): Promise<HTMLElement | undefined> {
    return this.until(() => this.atRest(), timeout);
  }

  async expectOpens(): Promise<HTMLElement> {
    const popup = await this.opens();
    if (!popup) throw new Error(this.whyNotOpen());
    return popup;
  }

  async expectCloses(): Promise<void> {
    if (!(await this.closes())) throw new Error(`${this.label} is still on screen`);
  }

  closes(timeout: number = this.timeout): Promise<boolean> {
    return this.until(async () => !(await this.shown()), timeout);
  }

  /** That nothing happens can only be seen by watching for a while, and then to the end of any exit animation. */
  async stays(): Promise<boolean> {
    return !(await this.closes(this.watch)) && !!(await this.afterAnimation());
  }

  async expectStays(): Promise<void> {
    if (!(await this.stays())) throw new Error(`${this.label} closed`);
  }

  async expectStaysClosed(): Promise<void> {
    if (await this.until(() => this.shown(), this.watch)) throw new Error(`${this.label} closed, but opened again`);
  }

  /** Its box once it has stopped fading in or out, if it is still there. */
  async afterAnimation(): Promise<HTMLElement | undefined> {
    await this.until(async () => !(await this.shown()) || this.atRest(), this.timeout);
    return this.shown();
  }

  private whyNotOpen(): string {
    return `${this.label} did not open, or did not stay open. ${this.subject.popup.whyMissing()}`;
  }

  private async atRest(): Promise<HTMLElement | undefined> {
    const popup = await this.shown();
    return popup && !isAnimating(popup) ? popup : undefined;
  }
}
