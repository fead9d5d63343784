import { isModal, rulesOf, type Gesture, type TtlListener, type TtlNode, type TtlStore } from "../ttl";
import type { Background } from "./background";
import type { Stop } from "./events";

export const LAYER = "[data-ttl-layer]";

/** A popup, with the elements that count as inside it. */
export interface PagePopup extends TtlNode {
  readonly store: TtlStore;
  readonly parent: PagePopup | null;
  readonly trigger?: HTMLElement | null;
  /** Set where the trigger is a whole region, as for a context menu: a press there is outside. */
  readonly triggerIsOutside?: boolean;
  /** Set where a hotkey opens it: the focus goes back to where the user was, before its trigger. */
  readonly opensAnywhere?: boolean;
  readonly surface?: HTMLElement | null;
  /** Set while its surface is open in a layer. One that is rendered in place has none. */
  layer?: PageLayer | undefined;
  returnTo?: FocusReturn | undefined;
  /** Decides for a popup that has no surface element of its own. */
  owns?(target: Element, isDrag?: boolean): boolean;
  readonly view?: ClassView;
}

/** What a class popup renders, since it names neither a trigger nor a surface. */
export interface ClassView {
  /** Its first element. */
  first(): Element | null;
  /** Whether it rendered `element`, through portals too. */
  holds(element: Element): boolean;
}

/** Where the focus goes when a popup closes. */
export interface FocusReturn {
  /** Best first. A popup stands for its trigger as that is on closing, since React may have replaced it. */
  targets: (Element | PagePopup)[];
  /** What lay round the opener, nearest first, in case all the targets have gone. */
  surroundings: Element[];
}

/** The element that holds an open popup's surface. */
export interface PageLayer {
  readonly popup: PagePopup;
  readonly element: HTMLElement;
  readonly background: Background;
  /** Lets go of the page, or takes hold of it again as the top layer. */
  stop(): void;
  restart(): void;
  /** Shows it as closed before React has. True if it has no exit to play. */
  leaveEarly?(): boolean;
  /** Its anchor may have changed. */
  reposition?: (() => void) | undefined;
  /** Puts what has come since it opened above it. */
  raiseLatecomers?: (() => void) | undefined;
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
  /** The open layers, bottom first. */
  readonly layers: PageLayer[];
  gesture: Gesture | null;
  gestureCount: number;
  /** Numbers the class popups, which have no `useId`. */
  classCount: number;
  /** True while a popup takes the focus or hands it back, which is no move of the user's. */
  movingFocus?: boolean;
  /** What the last press was on, until a key follows it. */
  pressed?: WeakRef<Element> | undefined;
  /** Set during an Escape that must get no further than the top popup. That popup calls it. */
  keepEscape?: ((popup: PagePopup) => boolean) | undefined;
  /** Set while toasts are shown. True if the one with the focus has used this Escape, so that it is no gesture. */
  takeEscape?: ((event: KeyboardEvent) => boolean) | undefined;
  /** Set while its gestures are heard. */
  stopListening?: Stop | undefined;
  uncover?: Stop | undefined;
  unlockScroll?: Stop | undefined;
}

// On the document, not in this module, so that two bundles on one page agree on which popup is on top.
// Raise the number whenever a change in this file would mislead another copy. Tools find the page by it too.
const PAGE: unique symbol = Symbol.for("ttl-workbench.page.2");

export function pageOf(document: Document & { [PAGE]?: Page }): Page {
  document[PAGE] ??= {
    document,
    stores: new Set(),
    observers: new Set(),
    claims: new WeakMap(),
    surfaces: new WeakMap(),
    layers: [],
    gesture: null,
    gestureCount: 0,
    classCount: 0,
  };
  return document[PAGE];
}

/** The page that an element, or an event's target, is on. */
export function pageAt(target: EventTarget | null): Page {
  return pageOf((target as Element).ownerDocument);
}

/** The stack: the open popups of every root, bottom first. Toasts stand apart from it. */
export function openPopups(page: Page): PagePopup[] {
  const popups = [...page.stores].flatMap((store) => store.open as PagePopup[]);
  return popups.filter((popup) => !rulesOf(popup).standsApart).sort((a, b) => (a.openedAt ?? 0) - (b.openedAt ?? 0));
}

export function isModalLayer({ popup }: PageLayer): boolean {
  return isModal(popup);
}

export function topModalLayer(page: Page): PageLayer | undefined {
  return page.layers.findLast(isModalLayer);
}

/** Counts `event` as inside `popup`, wherever its target is in the DOM. */
export function claim(event: Event, popup: PagePopup): void {
  const { claims } = pageAt(event.target);
  claims.set(event, [...(claims.get(event) ?? []), popup]);
}

export function beginGesture(page: Page, type: Gesture["type"]): void {
  page.gestureCount += 1;
  const gesture = { id: page.gestureCount, type };
  page.gesture = gesture;
  for (const store of page.stores) store.beginGesture(gesture);
}

/** Ends the gesture in every store: `end` ticks it or cancels it. */
export function endGesture(page: Page, end: (store: TtlStore) => void): void {
  page.gesture = null;
  for (const store of [...page.stores]) if (store.gesture) end(store);
}
