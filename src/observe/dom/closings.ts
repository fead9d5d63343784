import { describe } from "../names";
import { isAnimating } from "../on-screen";
import { focused, holds } from "../tree";
import type { Aftermath, DomEvent, SeenPopup } from "../types";
import type { PageState } from "./page-state";

export interface Closing {
  popup: SeenPopup;
  /** Whether the focus ought to have a place afterwards. A press on the blank page rightly takes it away. */
  owesFocus: boolean;
  /** The boxes that appeared with it. */
  came: readonly Element[];
}

/** A library may tidy up a frame or two after its popup has gone. */
const FRAMES_TO_TIDY = 3;

/** Follows what the latest closings left, until the next gesture. */
export class Closings {
  private readonly latest = new Map<Closing, { frames: number; told?: string }>();

  constructor(
    private readonly page: Document,
    private readonly state: PageState,
    private readonly emit: (event: DomEvent) => void,
  ) {}

  get isWaiting(): boolean {
    return [...this.latest.values()].some(({ told }) => told === undefined);
  }

  /** Whether it is waiting, and something that came with a popup, such as a backdrop, may yet go by itself. */
  get isFading(): boolean {
    return this.isWaiting && [...this.latest.keys()].some(({ came }) => came.some(isAnimating));
  }

  add(closing: Closing): void {
    this.latest.set(closing, { frames: 0 });
  }

  /** Call it once a frame. `isPageFree` is false while another popup has a right to hold the page. */
  look(isPageFree: () => boolean): void {
    for (const [closing, progress] of this.latest) {
      if (++progress.frames >= FRAMES_TO_TIDY) this.tell(closing, isPageFree(), true);
    }
  }

  /** What happens from now on is the next gesture's doing. A library that had no time to tidy up is not blamed. */
  end(isPageFree: () => boolean): void {
    for (const [closing, { frames, told }] of this.latest) {
      if (told === undefined) this.tell(closing, isPageFree(), frames > 1);
    }
    this.latest.clear();
  }

  drop(): void {
    this.latest.clear();
  }

  /** It has opened again, so there is nothing to tidy. */
  forget(popup: SeenPopup): void {
    for (const closing of this.latest.keys()) if (closing.popup === popup) this.latest.delete(closing);
  }

  private tell(closing: Closing, isPageFree: boolean, hadTime: boolean): void {
    const { popup, owesFocus, came } = closing;
    const focus = focused(this.page);
    const isNowhere = !focus || focus === this.page.body || !focus.checkVisibility({ checkVisibilityCSS: true });
    if (isNowhere && !hadTime) return;
    const isLast = [...this.latest.keys()].at(-1) === closing;
    const leftBehind = hadTime && isPageFree && isLast ? this.state.leftBehind(came) : undefined;
    const aftermath: Aftermath = {
      focus: isNowhere ? "the body" : holds(popup.trigger, focus) ? "its trigger" : describe(focus),
      ...(isNowhere && owesFocus && { isFocusLost: true }),
      ...(leftBehind && { leftBehind }),
    };
    const progress = this.latest.get(closing);
    if (!progress || progress.told === JSON.stringify(aftermath)) return;
    progress.told = JSON.stringify(aftermath);
    this.emit({ type: "aftermath", popup, aftermath });
  }
}
