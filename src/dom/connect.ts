import type { TtlListener, TtlStore } from "../ttl";
import type { Stop } from "./events";
import { pageOf, type Page } from "./page";

type Listen = (page: Page, view: Window) => Stop;

let listen: Listen | undefined;
/** The page of each connection. */
const joined = new Map<TtlListener, Page>();
const connections = new WeakMap<TtlStore, Map<Document, Stop>>();

/** Sets what listens to a page, also for those that are connected already: it may come in a chunk that loads later. */
export function listenWith(listener: Listen): void {
  listen = listener;
  joined.forEach(startListening);
}

function startListening(page: Page): void {
  const view = page.document.defaultView;
  if (view) page.stopListening ??= listen?.(page, view);
}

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
  if (page.stores.size === 0) page.stopListening = undefined;
  startListening(page);
  joined.set(relay, page);
  page.stores.add(store);
  store.listeners.add(relay);
  return () => {
    if (page.stores.size === 1) page.stopListening?.();
    joined.delete(relay);
    page.stores.delete(store);
    store.cancelGesture();
    store.listeners.delete(relay);
  };
}
