import type { Gesture, TtlListener, TtlNode, TtlStore } from "../ttl";

/** A popup, with the elements that count as inside it. */
export interface PagePopup extends TtlNode {
  readonly store: TtlStore;
  readonly trigger?: HTMLElement | null;
  /** Set where the trigger is a whole region, as for a context menu: a press there is outside. */
  readonly triggerIsOutside?: boolean;
  readonly surface?: HTMLElement | null;
  /** Decides for a popup that has no surface element of its own. */
  owns?(target: Element): boolean;
}

/** An open modal's hold on the page. */
export interface ModalHold {
  layer: HTMLElement;
  /** What was in the document before the modal. Anything newer may be a child's portal. */
  background: ReadonlySet<Element>;
}

/** What all the roots in one document have in common: one pointer, one keyboard, one focus, one scrollbar. */
export interface Page {
  readonly document: Document;
  readonly stores: Set<TtlStore>;
  /** Listeners to every store, present or future. */
  readonly observers: Set<TtlListener>;
  /** The popups that React delivered an event through, which covers portals we know nothing of. */
  readonly claims: WeakMap<Event, PagePopup[]>;
  readonly surfaces: WeakMap<Element, PagePopup>;
  readonly modals: ModalHold[];
  gesture: Gesture | null;
  gestureCount: number;
  /** Numbers the class popups, which have no `useId`. */
  classCount: number;
  /** True while a popup takes the focus or hands it back, which is no move of the user's. */
  movingFocus?: boolean;
  stopListening?: () => void;
  releaseInert?: () => void;
  unlockScroll?: () => void;
}

// On the document, not in this module, so that two bundles on one page agree on which popup is on top.
const PAGE: unique symbol = Symbol.for("ttl-workbench.page");

export function pageOf(document: Document & { [PAGE]?: Page }): Page {
  return (document[PAGE] ??= {
    document,
    stores: new Set(),
    observers: new Set(),
    claims: new WeakMap(),
    surfaces: new WeakMap(),
    modals: [],
    gesture: null,
    gestureCount: 0,
    classCount: 0,
  });
}

/** The open popups of every root, bottom first. */
export function openPopups(page: Page): PagePopup[] {
  const popups = [...page.stores].flatMap((store) => store.open as PagePopup[]);
  return popups.sort((a, b) => (a.openedAt ?? 0) - (b.openedAt ?? 0));
}

/** Counts `event` as inside `popup`, wherever its target is in the DOM. */
export function claim(event: Event, popup: PagePopup): void {
  const { claims } = pageOf(document);
  claims.set(event, [...(claims.get(event) ?? []), popup]);
}

export function beginGesture(page: Page, type: Gesture["type"]): void {
  const gesture = (page.gesture = { id: ++page.gestureCount, type });
  for (const store of page.stores) store.beginGesture(gesture);
}

/** Ends the gesture in every store: `end` ticks it or cancels it. */
export function endGesture(page: Page, end: (store: TtlStore) => void): void {
  page.gesture = null;
  for (const store of [...page.stores]) if (store.gesture) end(store);
}
