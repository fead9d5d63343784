import { parentPopup } from "../ttl";
import { ancestry } from "./events";
import { pageOf, type PagePopup } from "./page";

/** Elements to try, best first. */
export type FocusTargets = (Element | null | undefined)[];

const FOCUSABLE =
  "a[href],button,input,select,textarea,summary,iframe,audio[controls],video[controls],[contenteditable],[tabindex]";

/** The elements under `root` that Tab can stop at, in document order. Hidden ones are weeded out by `focusFirst`. */
export function tabStops(root: ParentNode): HTMLElement[] {
  const all: HTMLElement[] = [];
  for (const element of root.querySelectorAll<HTMLElement>("*")) {
    if (element.matches(FOCUSABLE)) all.push(element);
    if (element.shadowRoot) all.push(...tabStops(element.shadowRoot));
  }
  return all.filter((element) => !element.matches("[tabindex^='-'],:disabled") && !isSkippedRadio(element, all));
}

function isSkippedRadio(element: Element, all: readonly Element[]): boolean {
  const { type, name, form, checked } = element as HTMLInputElement;
  if (type !== "radio" || !name || checked) return false;
  return (all as HTMLInputElement[]).some(
    (other) => other.checked && other.type === type && other.name === name && other.form === form,
  );
}

/** Focuses the first candidate that will take it. Trying is the only sure test for hidden, inert and detached. */
export function focusFirst(candidates: FocusTargets, preventScroll = true): boolean {
  return candidates.some((element) => {
    if (!element) return false;
    const before = element.ownerDocument.activeElement;
    (element as HTMLElement).focus?.({ preventScroll });
    return (
      element.ownerDocument.activeElement !== before || (element.getRootNode() as Document).activeElement === element
    );
  });
}

/** Moves focus into a surface, unless a child's `autoFocus` has done so. */
export function focusInto(surface: HTMLElement): void {
  if (surface.contains(surface.ownerDocument.activeElement)) return;
  // From inside a frame, Escape would never reach us.
  const stops = tabStops(surface).filter(({ localName }) => localName !== "iframe");
  // A close button comes first in the markup, but is seldom what the user came for.
  const content = stops.filter((element) => !element.matches(".ttl-close"));
  focusFirst([surface.querySelector("[data-autofocus]"), ...content, ...stops, surface]);
}

/** Where focus may go when `popup` closes, best first. Call it on opening, while the opener still has the focus. */
export function returnTargets(popup: PagePopup, document: Document): FocusTargets {
  const { surfaces } = pageOf(document);
  const opener = document.activeElement === document.body ? null : document.activeElement;
  const openedFrom = ancestry(opener).map((element) => surfaces.get(element));
  const first = popup.trigger?.contains(opener) ? [opener, popup.trigger] : [popup.trigger, opener];
  return [...first, ...triggersUpFrom(openedFrom.find(Boolean)), ...triggersUpFrom(popup)];
}

function triggersUpFrom(popup: PagePopup | null | undefined): FocusTargets {
  return popup ? [popup.trigger, popup.surface, ...triggersUpFrom(parentPopup(popup) as PagePopup | null)] : [];
}

/** Hands the focus back, unless the user has put it elsewhere. */
export function returnFocus(document: Document, targets: FocusTargets): void {
  const page = pageOf(document);
  const focused = document.activeElement;
  const isAdrift =
    !focused ||
    focused === document.body ||
    focused.closest("[inert]") ||
    // A press on a dialog's blank space focuses the dialog, which is no choice of the user's.
    (page.surfaces.has(focused) && focused.matches("[role$=dialog]") && focused.contains(targets[0] ?? null));
  if (isAdrift) moveQuietly(document, () => focusFirst(targets));
}

/** Runs `move` so that the focus that it moves closes no popup and opens no tooltip. */
export function moveQuietly(document: Document, move: () => void): void {
  const page = pageOf(document);
  page.movingFocus = true;
  try {
    move();
  } finally {
    page.movingFocus = false;
  }
}

/** Goes on from `origin` as Tab would if `layer`, which is portalled to the end of the page, were not there. */
export function focusAfter(origin: Element, layer: Element): boolean {
  const following = tabStops(origin.ownerDocument).filter(
    (element) => origin.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING && !layer.contains(element),
  );
  return focusFirst(following, false);
}
