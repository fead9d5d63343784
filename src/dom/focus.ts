import { LAYER, pageOf } from "./page";
import { ancestry, closest, focusedIn, holds } from "./tree";

/** Elements to try, best first. */
export type FocusTargets = readonly (Element | null | undefined)[];

export const FOCUSABLE =
  "a[href],button,input,select,textarea,summary,iframe,audio[controls],video[controls],[contenteditable],[tabindex]";

/** The elements under `root` in document order, open shadow roots included. */
function descendants(root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>("*")].flatMap((element) =>
    element.shadowRoot ? [element, ...descendants(element.shadowRoot)] : element,
  );
}

function stopsAmong(elements: readonly HTMLElement[]): HTMLElement[] {
  const all = elements.filter((element) => element.matches(FOCUSABLE));
  return all.filter((element) => !element.matches("[tabindex^='-'],:disabled") && !isSkippedRadio(element, all));
}

/** The elements under `root` that Tab can stop at. Hidden ones are weeded out by `focusFirst`. */
export function tabStops(root: ParentNode): HTMLElement[] {
  return stopsAmong(descendants(root));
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
    const before = focusedIn(element.ownerDocument);
    (element as HTMLElement).focus?.({ preventScroll });
    const after = focusedIn(element.ownerDocument);
    // An element that has just become inert or disabled keeps the focus until the next frame.
    return after !== before || (after === element && !element.matches("[inert] *,:disabled"));
  });
}

/** Moves focus into a surface, unless a child's `autoFocus` has done so. */
export function focusInto(surface: HTMLElement): void {
  if (holds(surface, focusedIn(surface.ownerDocument))) return;
  if (focusFirst([surface.querySelector("[data-autofocus]")], false)) return;
  // From inside a frame, Escape would never reach us.
  const stops = tabStops(surface).filter(({ localName }) => localName !== "iframe");
  // A close button comes first in the markup, but is seldom what the user came for.
  const content = stops.filter((element) => !element.matches(".ttl-close"));
  // A control below a long text is out of view, and scrolling to it would skip the text. The text takes the focus.
  const scroller = content[0] && scrollerHiding(content[0], surface);
  if (scroller && !scroller.hasAttribute("tabindex")) scroller.tabIndex = -1;
  focusFirst([scroller, ...content, ...stops, surface]);
}

function scrollerHiding(element: Element, surface: Element): HTMLElement | undefined {
  const line = ancestry(element) as HTMLElement[];
  const { top, height } = element.getBoundingClientRect();
  return line
    .slice(1, line.indexOf(surface as HTMLElement) + 1)
    .find((box) => box.scrollHeight > box.clientHeight && top + height / 2 > box.getBoundingClientRect().bottom);
}

/** What lies round `element`, nearest first, to be remembered before it can be removed. A layer's neighbours are chance. */
export function surroundingsOf(element: Element | null | undefined): Element[] {
  const layer = closest(element, LAYER);
  return ancestry(element)
    .filter((each) => !holds(each, layer))
    .flatMap((each) => [each.nextElementSibling, each.previousElementSibling, each.parentElement])
    .filter((each): each is Element => !!each && !each.matches(LAYER));
}

/** Focuses the first tab stop in those of `surroundings` that are still there, and within `limit`. */
export function focusNear(surroundings: readonly Element[], limit: Element): boolean {
  return surroundings.some(
    (near) => holds(limit, near) && focusFirst(stopsAmong([near as HTMLElement, ...descendants(near)])),
  );
}

/** Runs `move` so that the focus that it moves closes no popup and opens no tooltip. */
export function moveQuietly(document: Document, move: () => void): void {
  const page = pageOf(document);
  const wasMoving = page.movingFocus ?? false;
  page.movingFocus = true;
  try {
    move();
  } finally {
    page.movingFocus = wasMoving;
  }
}

/** Goes on from `origin` as Tab would if `layer`, which is portalled to somewhere after it, were not there. */
export function focusAfter(origin: Element, layer: Element): boolean {
  const all = descendants(origin.ownerDocument);
  const following = new Set(all.slice(all.indexOf(origin as HTMLElement) + 1));
  const stops = stopsAmong(all).filter((element) => following.has(element) && !layer.contains(element));
  return focusFirst(stops, false);
}
