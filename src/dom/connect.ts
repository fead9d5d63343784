import { leftByFocus, type TtlListener, type TtlStore } from "../ttl";
import { watchForBack } from "./back";
import { beginEscape } from "./escape";
import { afterHandlers, capture, isComposing, pathOf, stopAll, type Stop } from "./events";
import { isExempt, surfacesOn, triggersOn, withFrames } from "./hits";
import { openPopups, pageOf, type Page } from "./page";
import { trackPresses } from "./presses";
import { focusedIn } from "./tree";

const connections = new WeakMap<TtlStore, Map<Document, Stop>>();

/** Feeds a document's gestures to `store`. What it returns also ends the connections that `extendTo` has added. */
export function connect(store: TtlStore, document: Document): Stop {
  const documents = new Map([[document, join(store, document)]]);
  connections.set(store, documents);
  return () => {
    connections.delete(store);
    documents.forEach((leave) => leave());
  };
}

/** A connected store also hears each iframe or window that React has put one of its popups in. */
export function extendTo(store: TtlStore, document: Document): void {
  const documents = connections.get(store);
  if (!documents || documents.has(document)) return;
  for (const [known, leave] of documents) {
    if (known.defaultView) continue;
    leave();
    documents.delete(known);
  }
  documents.set(document, join(store, document));
}

/** The first store brings the listeners and the last takes them away. */
function join(store: TtlStore, document: Document): Stop {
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
