import { isAnimating, isOnScreen } from "../observe/on-screen";
import { makeGesture, type Gesture } from "./input/gestures";
import type { Actor } from "./input/actor";
import { MODALS, type Kind } from "./kinds";
import { blocked, doesNotApply, Unjudged } from "./verdict";

/** Finds one element, again and again, as the page changes. */
export interface Finder {
  /** The element, if it is on screen. */
  find(): Promise<HTMLElement | undefined>;
  /** A sentence for when it is not found. */
  whyMissing(): string;
}

/** A popup, and what opens it. */
export interface PopupSpec {
  kind: Kind;
  /** One that came with the page has none. */
  trigger: Finder | undefined;
  box: Finder;
  gesture: Gesture;
  /** What the gesture types, or its key. */
  text?: string | undefined;
  /** Opens it, in place of the gesture. */
  open?: ((trigger: HTMLElement) => unknown) | undefined;
  /** Brings its trigger on screen, as by opening the popup that holds it. */
  reach?: (() => Promise<unknown>) | undefined;
  /** It is a menu, though it comes and goes as a tooltip does. */
  isHoverMenu?: boolean | undefined;
  /** It closes by itself after a while. */
  isTimed?: boolean | undefined;
}

/** In milliseconds. */
export interface Waits {
  /** How long to wait for a change. */
  timeout: number;
  /** How long to watch for none. */
  watch: number;
}

/** One popup as a person sees it: there or not. */
export class Popup {
  readonly kind: Kind;
  readonly isModal: boolean;
  /** When it last opened, on the page's clock. */
  openedAt = 0;
  /** Told before and after each opening. */
  listener: { opening(trigger: HTMLElement): void; opened(box: HTMLElement): void } | undefined;
  private knownTrigger: HTMLElement | undefined;
  private knownBox: HTMLElement | undefined;

  constructor(
    readonly spec: PopupSpec,
    private readonly user: Actor,
    private readonly waits: Waits,
    private readonly label = "The popup",
  ) {
    this.kind = spec.kind;
    this.isModal = MODALS.includes(spec.kind);
  }

  is(...kinds: Kind[]): boolean {
    return kinds.includes(this.kind);
  }

  /** The trigger is kept once found, because an open popup may hide it from a query or change its name. */
  async trigger(): Promise<HTMLElement> {
    const { trigger, reach } = this.spec;
    if (!trigger) throw new Unjudged(doesNotApply("it has no trigger"));
    // A menu's item has gone by the time that the dialog which it opened is there.
    if (this.knownTrigger && (await this.shown())) return this.knownTrigger;
    await reach?.();
    if (!this.knownTrigger?.isConnected) this.knownTrigger = await this.until(() => trigger.find());
    if (!this.knownTrigger) throw blocked(trigger.whyMissing());
    return this.knownTrigger;
  }

  async triggerIfAny(): Promise<HTMLElement | undefined> {
    return this.spec.trigger && this.trigger();
  }

  /** Its box, if that is on screen. A query stops matching a popup that is hidden only from screen readers. */
  async shown(): Promise<HTMLElement | undefined> {
    if (!this.knownBox || !isOnScreen(this.knownBox)) this.knownBox = await this.spec.box.find();
    return this.knownBox;
  }

  /** Its box, which is opened unless it is open already. */
  async open(): Promise<HTMLElement> {
    const box = (await this.settled()) ?? (await this.tryToOpen());
    if (box) return box;
    throw blocked(`${this.label} did not open, or did not stay open. ${this.spec.box.whyMissing()}`);
  }

  /** Makes its gesture once. */
  async tryToOpen(): Promise<HTMLElement | undefined> {
    const { spec, user } = this;
    if (!spec.trigger) throw blocked("Only loading the page opens it");
    const trigger = await this.trigger();
    this.listener?.opening(trigger);
    if (spec.open) await spec.open(trigger);
    else await makeGesture(spec, trigger, user);
    // Some comboboxes open only from the keyboard.
    const isClickedField = !spec.open && spec.kind === "combobox" && spec.gesture === "click";
    if (isClickedField && !(await this.opens(this.waits.watch))) await user.press("ArrowDown");
    const box = await this.opens();
    this.openedAt = performance.now();
    if (box) this.listener?.opened(box);
    return box;
  }

  /** Waits for its box to be there and at rest. One that never rests, as when it counts down, is open all the same. */
  async opens(timeout: number = this.waits.timeout): Promise<HTMLElement | undefined> {
    return (await this.until(() => this.atRest(), timeout)) ?? this.shown();
  }

  closes(timeout?: number): Promise<boolean> {
    return this.until(async () => !(await this.shown()), timeout);
  }

  /** That nothing happens can only be seen by watching for a while, and then to the end of any exit animation. */
  async stays(): Promise<boolean> {
    return !(await this.closes(this.waits.watch)) && !!(await this.settled());
  }

  /** Its box once it has stopped fading in or out, if it is still there. */
  async settled(): Promise<HTMLElement | undefined> {
    if ((await this.shown()) && !(await this.atRest()))
      await this.until(async () => !(await this.shown()) || this.atRest());
    return this.shown();
  }

  private async atRest(): Promise<HTMLElement | undefined> {
    const box = await this.shown();
    // The animation of one that closes by itself may last until it does.
    return box && (this.spec.isTimed || !isAnimating(box)) ? box : undefined;
  }

  private until<Answer>(ask: () => Promise<Answer>, timeout = this.waits.timeout): Promise<Answer> {
    return this.user.driver.until(ask, timeout);
  }
}
