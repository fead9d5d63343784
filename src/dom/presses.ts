import { isDeliberate, survivorsOfPress, type Press } from "../ttl";
import { isReplay, watchDoublePresses } from "./double-press";
import { afterHandlers, capture, isTouchOrPen, pathOf, stopAll, type Stop } from "./events";
import { elementAt, hitsOn, isExempt, isOnForeignBackdrop } from "./hits";
import { hasForeignLayerAbove } from "./foreign";
import { beginGesture, endGesture, openPopups, pageOf, type Page, type PagePopup } from "./page";
import { swallowPress, TAP_CLICK_WAIT_MS } from "./swallow";
import { ancestry, focusedIn } from "./tree";
import { isPressOnScrollbar, scrollUnder } from "./scrollbars";

const FRAME_POLL_MS = 100;
/** A click may slip by this many pixels. */
const CLICK_SLOP = 5;

interface LivePress extends Press {
  stack: PagePopup[];
  down: Event;
  up?: Event;
  target?: Element | undefined;
  scrolledTo?: string;
  /** The class popups that a drag began or ended in. */
  dragged?: PagePopup[];
}

export interface PressTracker {
  /** Ends the press in progress: with its tick if it was released, else with none. */
  flush(): void;
  stop: Stop;
}

/** Turns pointer events into whole presses, each ending in one tick. */
export function trackPresses(page: Page, view: Window): PressTracker {
  let press: LivePress | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let frameTimer: typeof timer;
  let stopWatchingLoss: Stop | undefined;

  function flush(): void {
    clearTimeout(timer);
    stopWatchingLoss?.();
    if (!press) return;
    const { stack, down, up, began, ended, harmless, dragged = [] } = press;
    press = undefined;
    if (!up) return endGesture(page, (store) => store.cancelGesture());
    const survivors = survivorsOfPress(stack, {
      began: [...(page.claims.get(down) ?? []), ...began],
      ended: [...(page.claims.get(up) ?? []), ...ended, ...dragged],
      harmless,
    });
    endGesture(page, (store) => store.endGesture(survivors, up));
  }

  function begin(down: Event, path: Element[]): LivePress {
    flush();
    beginGesture(page, "press");
    const stack = openPopups(page);
    press = { stack, down, began: [], ended: [] };
    // Most presses come while nothing is open, and then it does not matter where they are.
    if (stack.length === 0) return press;
    const [target] = path;
    const top = stack.findLast(isDeliberate);
    if (isExempt(path)) press.harmless = "exempt";
    else if (top && hasForeignLayerAbove(page, top)) press.harmless = "covered";
    return Object.assign(press, { target, began: hitsOn(page, path, stack), scrolledTo: scrollUnder(down, target) });
  }

  function release(live: LivePress, up: Event, path: Element[], wait = 0): void {
    live.up = up;
    timer = setTimeout(flush, wait);
    if (live.stack.length === 0) return;
    live.ended = hitsOn(page, path, live.stack);
    if (isExempt(path)) live.harmless ??= "exempt";
    // An overlay scrollbar takes no room, and shows only by what it does.
    if (scrollUnder(live.down, live.target) !== live.scrolledTo) live.harmless ??= "scrollbar";
  }

  function watchFrames(blur: Event, last: Element | null, wait: number): void {
    clearTimeout(frameTimer);
    frameTimer = setTimeout(() => {
      const frame = focusedIn(page.document);
      if (frame?.localName !== "iframe" || press || openPopups(page).length === 0) return;
      if (frame !== last && !isHeardDirectly(page, frame as HTMLIFrameElement)) {
        const inFrame = begin(blur, ancestry(frame));
        inFrame.up = blur;
        flush();
      }
      // From one frame to another there is not even a blur.
      watchFrames(blur, frame, FRAME_POLL_MS);
    }, wait);
  }

  const doubles = watchDoublePresses(page, view, flush);
  const stop = stopAll([
    flush,
    doubles.stop,
    () => clearTimeout(frameTimer),
    capture(view, "pointerdown", (event) => {
      if (isExtraFinger(event) || isReplay(event)) return;
      const path = pathOf(event);
      const live = begin(event, path);
      page.pressed = path[0] && new WeakRef(path[0]);
      // The press is for our popup alone: the dialog beneath must not take it as a press outside too.
      if (!live.harmless && isOnForeignBackdrop(event, path, live.stack)) swallowPress(view, event);
      if (live.target && isPressOnScrollbar(event, live.target)) live.harmless = "scrollbar";
      stopWatchingLoss = watchForLostRelease(view, event, (sign) => {
        if (live.up) return;
        live.up = sign;
        flush();
      });
      doubles.onPointerDown(event);
    }),
    capture(view, "pointerup", (event) => {
      if (!press || press.up || isExtraFinger(event)) return;
      const over = press.stack.length > 0 ? pathAtRelease(page, press, event) : [];
      if (isDrag(press, event, over[0]))
        press.dragged = press.stack.filter((popup) =>
          [press?.target, over[0]].some((end) => end && popup.owns?.(end, true)),
        );
      // Ticking before a tap's click would let that fall through to what lay beneath the popup.
      release(press, event, over, isTouchOrPen(event) ? TAP_CLICK_WAIT_MS : 0);
    }),
    capture(view, "pointercancel", (event) => {
      if (!isExtraFinger(event)) flush();
    }),
    capture(view, "click", (event) => {
      const live = press;
      if (!live?.up) return;
      clearTimeout(timer);
      if (isForwardedByLabel(pathOf(event))) timer = setTimeout(flush);
      else {
        afterHandlers(view, event, () => {
          if (press === live) flush();
        });
      }
    }),
    // The browser's own menu takes the release, so the press ends here.
    capture(view, "contextmenu", (event) => {
      const live = press;
      const path = pathOf(event);
      afterHandlers(view, event, () => {
        if (live && press === live && !live.up && !event.defaultPrevented) release(live, event, path);
      });
    }),
    // A press in an iframe sends this document nothing but a blur. Firefox sets activeElement only after it.
    capture(view, "blur", (event) => {
      if (event.target === event.currentTarget) watchFrames(event, null, 0);
    }),
  ]);
  return { flush, stop };
}

function distance({ down }: LivePress, up: PointerEvent): number {
  const { clientX, clientY } = down as PointerEvent;
  return Math.hypot(up.clientX - clientX, up.clientY - clientY);
}

/** After a drag the target may be where it began: a slider captures the pointer, and so does Firefox's selecting. */
function pathAtRelease(page: Page, press: LivePress, up: PointerEvent): Element[] {
  return up.isTrusted && distance(press, up) > 0 ? ancestry(elementAt(page.document, up)) : pathOf(up);
}

/** Simulated events have no true coordinates. */
function isDrag(press: LivePress, up: PointerEvent, end: Element | undefined): boolean {
  return end !== press.target && (!up.isTrusted || distance(press, up) > CLICK_SLOP);
}

/**
 * The window does not always hear a release. A native select or an alert can swallow it, and simulated events go to
 * the pressed element even if it has left the document. Such a press counts as ending where it began.
 */
function watchForLostRelease(view: Window, down: PointerEvent, onLost: (sign: Event) => void): Stop {
  const [pressed] = pathOf(down);
  pressed?.addEventListener("pointerup", onLost);
  return stopAll([
    () => pressed?.removeEventListener("pointerup", onLost),
    capture(view, "pointermove", (move) => {
      if (move.isTrusted && down.isTrusted && move.pointerId === down.pointerId && !move.buttons) onLost(move);
    }),
  ]);
}

/** A frame that holds popups of the same root sends its own presses. */
function isHeardDirectly({ stores }: Page, { contentDocument }: HTMLIFrameElement): boolean {
  return !!contentDocument && [...stores].every((store) => pageOf(contentDocument).stores.has(store));
}

function isExtraFinger(event: PointerEvent): boolean {
  return event.pointerType === "touch" && !event.isPrimary;
}

/** A label sends a second click to its control, and the page's handlers for that come before the tick too. */
function isForwardedByLabel(path: readonly Element[]): boolean {
  const control = (path.find((element) => element.localName === "label") as HTMLLabelElement | undefined)?.control;
  return !!control && !path.includes(control);
}
