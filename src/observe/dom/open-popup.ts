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

/** A library may wait this long for a timer before it takes down what it has declared closed. */
const LONGEST_EXIT_MS = 1000;

/** What says that a popup is closed. */
type Declaration = "its absence" | "its markup" | "its trigger" | undefined;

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
  /** It was declared closed, and was still there when the next gesture began. */
  private outlived: Sign | undefined;
  private isStirring = false;
  private lastDeclaration: Declaration;
  private hasRested = false;

  constructor(
    readonly popup: SeenPopup,
    readonly found: Found,
    readonly isByHover: boolean,
  ) {
    this.lastDeclaration = this.declaration();
  }

  /** The markup is the surer sign, unless it changed only when an exit animation had ended. */
  get sign(): Sign | undefined {
    const sign = this.declared?.instant.answering ? this.declared : (this.stirred ?? this.declared);
    const { outlived } = this;
    const wasWaiting =
      outlived && !sign?.instant.answering && performance.now() - outlived.instant.time < LONGEST_EXIT_MS;
    return wasWaiting ? outlived : sign;
  }

  /** Whether `instant` is only the long tail of the gesture that opened it, which cannot also have closed it. */
  isAfterOpening({ gesture, answering }: Instant): boolean {
    return this.hasRested && answering !== "gesture" && !!gesture && gesture === this.opener;
  }

  /** A combobox says that it is collapsed while its list shows “No options”. What still shows in full has not closed. */
  meetGesture(): void {
    const { surface } = this.found;
    const isFading = (): boolean => lineOf(surface).some((each) => Number(getComputedStyle(each).opacity) < 1);
    if (!this.declared || isAnimating(surface) || isFading()) return;
    this.outlived = this.declared;
    this.declared = this.stirred = undefined;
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

    const declaration = this.declaration();
    if (declaration === this.lastDeclaration) return undefined;
    this.lastDeclaration = declaration;
    if (!declaration) this.outlived = undefined;
    const takenBack = declaration ? undefined : this.declared;
    this.declared = declaration ? (this.declared ?? signNow()) : undefined;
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
    if (!this.lastDeclaration) this.declared = undefined;
    this.hasRested = true;
    return true;
  }

  private stir(signNow: () => Sign): void {
    this.isStirring = true;
    const sign = signNow();
    // One that is still fading in when the next gesture closes it was stirred by both.
    const isNewGesture = this.stirred?.instant.gesture !== sign.instant.gesture && sign.instant.answering === "gesture";
    if (!this.stirred || isNewGesture) this.stirred = sign;
  }

  private declaration(): Declaration {
    const { surface, main, box, trigger } = this.found;
    if (!surface.isConnected) return "its absence";
    if ([surface, main, box].some((part) => matches(part, CLOSING))) return "its markup";
    return trigger?.getAttribute("aria-expanded") === "false" ? "its trigger" : undefined;
  }
}
