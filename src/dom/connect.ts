import { leftByFocus, survivorsOfEscape, type TtlListener, type TtlStore } from "../ttl";
import { afterHandlers, capture, isComposing, pathOf, stopAll, type Stop } from "./events";
import { isExempt, surfacesOn, triggersOn } from "./hits";
import { beginGesture, endGesture, openPopups, pageOf, type Page } from "./page";
import { trackPresses } from "./presses";

/** Feeds a document's gestures to `store`. The first root brings the listeners and the last takes them away. */
export function connect(store: TtlStore, document: Document): Stop {
  const page = pageOf(document);
  const relay: TtlListener = (event, node) => page.observers.forEach((observer) => observer(event, node));
  if (page.stores.size === 0 && document.defaultView) page.stopListening = listen(page, document.defaultView);
  page.stores.add(store);
  store.listeners.add(relay);
  return () => {
    if (page.stores.size === 1) page.stopListening?.();
    page.stores.delete(store);
    store.cancelGesture();
    store.listeners.delete(relay);
  };
}

function listen(page: Page, view: Window): Stop {
  let flushEscape: (() => void) | undefined;
  const stopFlushing = capture(view, "pointerdown", () => flushEscape?.());
  const presses = trackPresses(page, view);
  return stopAll([
    stopFlushing,
    presses.stop,
    capture(view, "keydown", (event) => {
      flushEscape?.();
      if (event.key !== "Escape" || event.repeat || isComposing(event)) return;
      presses.flush();
      flushEscape = afterHandlers(view, event, beginEscape(page, event));
    }),
    capture(view, "focusin", (event) => {
      if (!page.gesture && !page.movingFocus && openPopups(page).length > 0) closeLeftByFocus(page, view, event);
    }),
  ]);
}

/** Notes who is on top now, before a handler can close it, and returns the end of the gesture. */
function beginEscape(page: Page, event: KeyboardEvent): () => void {
  const stack = openPopups(page);
  const top = stack.at(-1);
  const isNativeOnTop = !!top && hasNativeLayerOver(top.surface, pathOf(event), page.document);
  beginGesture(page, "escape");
  return () => {
    const handled = event.defaultPrevented || isNativeOnTop;
    // The key is spent: it must not also leave full screen or close a native dialog beneath.
    if (top && !handled) event.preventDefault();
    const survivors = survivorsOfEscape(stack, handled);
    endGesture(page, (store) => store.endGesture(survivors, event));
  };
}

/** The browser closes its own dialogs and popovers on Escape, without calling `preventDefault()`. */
function hasNativeLayerOver(
  surface: Element | null | undefined,
  path: readonly Element[],
  document: Document,
): boolean {
  const dialogs = path.filter((element) => element.matches("dialog[open]"));
  const popovers = [...document.querySelectorAll("[popover]:not([popover=manual])")].filter((element) =>
    element.matches(":popover-open"),
  );
  return !!surface && [...dialogs, ...popovers].some((layer) => !layer.contains(surface));
}

function closeLeftByFocus(page: Page, view: Window, event: FocusEvent): void {
  const path = pathOf(event);
  const focused = page.document.activeElement;
  if (isExempt(path)) return;
  afterHandlers(view, event, () => {
    // A handler moved the focus on, and that move has its own event.
    if (page.document.activeElement !== focused) return;
    const stack = openPopups(page);
    const surfaces = [...surfacesOn(path, stack), ...(page.claims.get(event) ?? [])];
    for (const popup of leftByFocus(stack, surfaces, triggersOn(path, stack))) {
      if (popup.surface) popup.store.ttlDecr(popup, 2, { reason: "focus-out", event });
    }
  });
}
