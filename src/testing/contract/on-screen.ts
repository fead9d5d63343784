import { isAnimating } from "../waiting";

const FOCUSABLE = "a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]";

/** Whether a person can see `element`: it, or something in it, takes room and is not hidden or transparent. */
export function isOnScreen(element: Element): boolean {
  if (!element.isConnected || getComputedStyle(element).display === "none") return false;
  const { width, height, left, right } = element.getBoundingClientRect();
  // A drawer may hide by sliding off the side, and a visually hidden box is one pixel square.
  const takesRoom = width > 1 && height > 1 && right + scrollX > 0 && left < document.documentElement.scrollWidth;
  if (takesRoom && isPainted(element)) return true;
  // A wrapper has no size when all that it holds is positioned, but one that clips shows nothing.
  return getComputedStyle(element).overflow === "visible" && [...element.children].some(isOnScreen);
}

function isPainted(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  const isOffPage = bottom + scrollY <= 0 || top + scrollY >= document.documentElement.scrollHeight;
  const isBeyondPage = isOffPage && !isInScroller(element);
  // One that is fading in is transparent for its first frame.
  return !isBeyondPage && element.checkVisibility({ checkOpacity: !isAnimating(element), checkVisibilityCSS: true });
}

/** What is only scrolled out of view can still be reached. */
function isInScroller({ parentElement: parent }: Element): boolean {
  if (!parent || parent === document.body || parent === document.documentElement) return false;
  const scrolls = /auto|scroll/.test(getComputedStyle(parent).overflowY) && parent.scrollHeight > parent.clientHeight;
  return scrolls ? isPainted(parent) : isInScroller(parent);
}

/** The focused element, looking into open shadow roots. */
export function focused(): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

export function tabStopsIn(popup: Element): HTMLElement[] {
  const candidates = [...popup.querySelectorAll<HTMLElement>(FOCUSABLE)];
  return candidates.filter((stop) => stop.tabIndex >= 0 && !stop.matches(":disabled") && isOnScreen(stop));
}
