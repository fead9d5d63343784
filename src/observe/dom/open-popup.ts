import type { Gesture, Instant } from "../inputs";
import { isAnimating, isOnScreen } from "../on-screen";
import { isElement, lineOf, matches } from "../tree";
import type { Culprit, SeenPopup, Sighting } from "../types";
import type { Found } from "./recognise";

/** The first thing seen of a closing, which an exit animation may finish much later. */
export interface Sign {
  instant: Instant;
  culprit: Culprit | undefined;
}

const CLOSING = "[data-state=closed], [data-closed], [data-ending-style], [data-exiting], [hidden], dialog:not([open])";

/** Another library's popup, while it is on screen. */
export class OpenPopup {
  /** The presses and Escapes that it has met, and is not yet known to have outlived. */
  readonly met: { gesture: Gesture; sighting: Sighting }[] = [];
  /** Where the latest press was. */
  press: { gesture: Gesture; places: NonNullable<Sighting["press"]> } | undefined;
  /** The gesture that opened it. */
  opener: Gesture | undefined;
  /** Whether anything has had the focus since it opened. */
  hasSeenFocus = false;
  /** Its markup began to say that it is closed. */
  private declared: Sign | undefined;
  /** It or an ancestor changed, and it has not been at rest since. */
  private stirred: Sign | undefined;
  private isStirring = false;
  private wasDeclaredClosed: boolean;

  constructor(
    readonly popup: SeenPopup,
    readonly found: Found,
    readonly isByHover: boolean,
  ) {
    this.wasDeclaredClosed = this.isDeclaredClosed();
  }

  /** The markup is the surer sign, unless it changed only when an exit animation had ended. */
  get sign(): Sign | undefined {
    return this.declared?.instant.answering ? this.declared : (this.stirred ?? this.declared);
  }

  get isLeaving(): boolean {
    return !!this.declared;
  }

  get isOnScreen(): boolean {
    return isOnScreen(this.found.surface) && isOnScreen(this.found.box);
  }

  /** Reads no layout. Returns the sign of a closing that has been taken back, if these changes did that. */
  hear(records: readonly MutationRecord[], signNow: () => Sign): Sign | undefined {
    const { surface } = this.found;
    const line = new Set(lineOf(surface));
    const stirs = ({ type, target }: MutationRecord): boolean =>
      isElement(target) && (type === "attributes" ? line.has(target) : target === surface);
    if (records.some(stirs)) this.stir(signNow);

    const isClosed = this.isDeclaredClosed();
    if (isClosed === this.wasDeclaredClosed) return undefined;
    this.wasDeclaredClosed = isClosed;
    const takenBack = isClosed ? undefined : this.declared;
    this.declared = isClosed ? (this.declared ?? signNow()) : undefined;
    if (takenBack) this.stirred = undefined;
    return takenBack;
  }

  /** The browser tells of its own dialogs and popovers before they close. */
  announceClosing(sign: Sign): void {
    this.declared = sign;
    this.isStirring = true;
  }

  /** Call it once a frame. At rest, whatever stirred it was no closing. */
  comesToRest(): boolean {
    const hasStirred = this.isStirring;
    this.isStirring = false;
    if (hasStirred || ((this.stirred ?? this.declared) && isAnimating(this.found.surface))) return false;
    this.stirred = undefined;
    // A library may wait for a timer before it takes down what it has declared closed.
    if (!this.wasDeclaredClosed) this.declared = undefined;
    return true;
  }

  private stir(signNow: () => Sign): void {
    this.isStirring = true;
    const sign = signNow();
    // One that is still fading in when the next gesture closes it was stirred by both.
    const isNewGesture = this.stirred?.instant.gesture !== sign.instant.gesture && sign.instant.answering === "gesture";
    if (!this.stirred || isNewGesture) this.stirred = sign;
  }

  private isDeclaredClosed(): boolean {
    const { surface, main, box, trigger } = this.found;
    if (!surface.isConnected || trigger?.getAttribute("aria-expanded") === "false") return true;
    return [surface, main, box].some((part) => matches(part, CLOSING));
  }
}
