import { leftByFocus } from "../ttl";
import { watchForBack } from "./back";
import { listenWith } from "./connect";
import { beginEscape } from "./escape";
import { afterHandlers, capture, isComposing, pathOf, stopAll, type Stop } from "./events";
import { isExempt, surfacesOn, triggersOn, withFrames } from "./hits";
import { openPopups, type Page } from "./page";
import { trackPresses } from "./presses";
import { focusedIn } from "./tree";

/**
 * Has every root turn presses and Escapes into ticks. A module of popups that gestures close calls this as it loads, so
 * an app with only toasts does without. Mounting would be too late: the press that mounts a modal must be heard whole.
 */
export function hearGestures(): void {
  listenWith(listen);
}

function listen(page: Page, view: Window): Stop {
  let flushEscape: (() => void) | undefined;
  const stopFlushing = capture(view, "pointerdown", () => flushEscape?.());
  const presses = trackPresses(page, view);
  return stopAll([
    stopFlushing,
    presses.stop,
    watchForBack(page, view),
    capture(view, "keydown", (event) => {
      flushEscape?.();
      page.pressed = undefined;
      if (event.key !== "Escape" || event.repeat || isComposing(event)) return;
      presses.flush();
      if (!page.takeEscape?.(event)) flushEscape = beginEscape(page, view, event);
    }),
    capture(view, "focusin", (event) => {
      if (!page.gesture && !page.movingFocus && openPopups(page).length > 0) closeLeftByFocus(page, view, event);
    }),
  ]);
}

function closeLeftByFocus(page: Page, view: Window, event: FocusEvent): void {
  const path = withFrames(pathOf(event));
  const focused = focusedIn(page.document);
  if (isExempt(path)) return;
  afterHandlers(view, event, () => {
    // A handler moved the focus on, and that move has its own event.
    if (focusedIn(page.document) !== focused) return;
    const stack = openPopups(page);
    const claims = page.claims.get(event) ?? [];
    // A controlled popup's `autoFocus` comes just before the store hears that it has opened.
    if (claims.some((popup) => !stack.includes(popup))) return;
    for (const popup of leftByFocus(stack, [...surfacesOn(path, stack), ...claims], triggersOn(path, stack))) {
      if (popup.surface) popup.store.ttlDecr(popup, 2, { reason: "focus-out", event });
    }
  });
}
