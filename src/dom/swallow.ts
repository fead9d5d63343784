import { capture, stopAll, type Stop } from "./events";

/** A tap's click comes in a later task than its pointerup, or never. */
export const TAP_CLICK_WAIT_MS = 350;

const HIDDEN = ["pointerup", "touchstart", "touchend", "mouseup"] as const;
/** These have a default action too: moving the focus, following a link, or a native dialog's light dismiss. */
const CANCELLED = ["mousedown", "click", "dblclick", "cancel"] as const;

/** Keeps the press that `event` is part of from the page, from that event on. Call it in the window's capture phase. */
export function swallowPress(view: Window, event: Event): Stop {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hide = (each: Event): void => each.stopPropagation();
  const cancel = (each: Event): void => {
    // A click that code or a key makes is no part of the press.
    if (each.type === "click" && (each as MouseEvent).detail === 0) return;
    each.preventDefault();
    hide(each);
  };
  const stopSoon = (): void => {
    timer = setTimeout(stop, TAP_CLICK_WAIT_MS);
  };
  const stop = stopAll([
    ...HIDDEN.map((type) => capture(view, type, hide)),
    ...CANCELLED.map((type) => capture(view, type, cancel)),
    capture(view, "pointerup", stopSoon),
    capture(view, "pointercancel", stopSoon),
    capture(view, "pointerdown", () => stop()),
    capture(view, "keydown", () => stop()),
    () => clearTimeout(timer),
  ]);
  if (event.type === "pointerdown") hide(event);
  else cancel(event);
  return stop;
}
