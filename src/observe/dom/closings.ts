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

interface Progress {
  frames: number;
  /** Whether there is an aftermath that has yet to be judged. */
  isPending: boolean;
  told?: string;
}

/** A library may tidy up a frame or two after its popup has gone. */
const FRAMES_TO_TIDY = 3;
const NOWHERE = "the body";

/** Follows what the latest closings left, until the next gesture. */
export class Closings {
  private readonly latest = new Map<Closing, Progress>();

  constructor(
    private readonly page: Document,
    private readonly state: PageState,
    private readonly emit: (event: DomEvent) => void,
  ) {}

  get isWaiting(): boolean {
    return [...this.latest.values()].some(({ isPending }) => isPending);
  }

  /** Whether it is waiting, and something that came with a popup, such as a backdrop, may yet go by itself. */
  get isFading(): boolean {
    return this.isWaiting && [...this.latest.keys()].some(isFading);
  }

  add(closing: Closing): void {
    this.latest.set(closing, { frames: 0, isPending: true });
  }

  /** Call it once a frame. `isPageFree` is false while another popup has a right to hold the page. */
  look(isPageFree: () => boolean): void {
    for (const [closing, progress] of this.latest) {
      const aftermath = this.aftermathOf(closing, isPageFree());
      // Good news need not wait. Whatever spoils it will bring another look.
      const isTidy = aftermath.focus !== NOWHERE && !aftermath.leftBehind && !isFading(closing);
      progress.isPending = ++progress.frames < FRAMES_TO_TIDY && !isTidy;
      if (!progress.isPending) this.tell(closing, progress, aftermath);
    }
  }

  /** What happens from now on is the next gesture's doing. A library that had no time to tidy up is not blamed. */
  end(isPageFree: () => boolean): void {
    for (const [closing, progress] of this.latest) {
      if (!progress.isPending) continue;
      const hadTime = progress.frames > 1;
      const aftermath = this.aftermathOf(closing, hadTime && isPageFree());
      if (hadTime || aftermath.focus !== NOWHERE) this.tell(closing, progress, aftermath);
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

  private aftermathOf(closing: Closing, owesFreePage: boolean): Aftermath {
    const { popup, owesFocus, came } = closing;
    const focus = focused(this.page);
    const isNowhere = !focus || focus === this.page.body || !focus.checkVisibility({ checkVisibilityCSS: true });
    const isLast = [...this.latest.keys()].at(-1) === closing;
    const leftBehind = owesFreePage && isLast ? this.state.leftBehind(came) : undefined;
    return {
      focus: isNowhere ? NOWHERE : holds(popup.trigger, focus) ? "its trigger" : describe(focus),
      ...(isNowhere && owesFocus && { isFocusLost: true }),
      ...(leftBehind && { leftBehind }),
    };
  }

  private tell({ popup }: Closing, progress: Progress, aftermath: Aftermath): void {
    if (progress.told === JSON.stringify(aftermath)) return;
    progress.told = JSON.stringify(aftermath);
    this.emit({ type: "aftermath", popup, aftermath });
  }
}

function isFading({ came }: Closing): boolean {
  return came.some((box) => box.isConnected && isAnimating(box));
}
