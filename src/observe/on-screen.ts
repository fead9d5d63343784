import { childrenOf, lineOf, matches } from "./tree";

/** False in jsdom and in a hidden frame, where nothing has a position. */
export function hasLayout(page: Document = document): boolean {
  return typeof page.elementFromPoint === "function" && !!page.body && page.documentElement.clientWidth > 0;
}

/** Whether an animation is playing, and is neither endless nor driven by scrolling. */
export function willEnd({ effect, playState, timeline }: Animation): boolean {
  const isTimed = timeline === (effect as KeyframeEffect | null)?.target?.ownerDocument.timeline;
  return playState === "running" && isTimed && effect?.getComputedTiming().endTime !== Infinity;
}

/** Whether an animation that will end is playing on `element` or an ancestor. */
export function isAnimating(element: Element): boolean {
  return lineOf(element).some((each) => each.getAnimations?.().some(willEnd));
}

/** Whether a person can see `element`: it, or something in it, takes room and is not hidden or transparent. */
export function isOnScreen(element: Element): boolean {
  if (!element.isConnected) return false;
  const style = getComputedStyle(element);
  if (style.display === "none") return false;
  const box = element.getBoundingClientRect();
  // A visually hidden box is one pixel square.
  if (box.width > 1 && box.height > 1 && isWithinReach(element, box, style) && isPainted(element)) return true;
  // A wrapper has no size when all that it holds is positioned. If it clips, only what is fixed still shows.
  const escapes = (child: Element): boolean =>
    style.overflow === "visible" || (style.transform === "none" && getComputedStyle(child).position === "fixed");
  return childrenOf(element).some((child) => escapes(child) && isOnScreen(child));
}

/** A drawer may hide by sliding off the side. What is only scrolled out of view can still be reached. */
function isWithinReach(element: Element, box: DOMRect, { position }: CSSStyleDeclaration): boolean {
  const page = element.ownerDocument.documentElement;
  const { innerWidth, innerHeight, scrollX, scrollY } = element.ownerDocument.defaultView ?? window;
  if (box.right > 0 && box.bottom > 0 && box.left < innerWidth && box.top < innerHeight) return true;
  const holder = position === "fixed" ? element : lineOf(element).slice(1).find(movesApartFromThePage);
  if (holder)
    return holder !== element && isWithinReach(holder, holder.getBoundingClientRect(), getComputedStyle(holder));
  const isAcross = box.right + scrollX > 0 && box.left + scrollX < page.scrollWidth;
  return isAcross && box.bottom + scrollY > 0 && box.top + scrollY < page.scrollHeight;
}

function movesApartFromThePage(element: Element): boolean {
  if (matches(element, "html, body")) return false;
  const { position, overflowY } = getComputedStyle(element);
  return position === "fixed" || (/auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight);
}

function isPainted(element: Element): boolean {
  if (element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true })) return true;
  // One that is fading in is transparent for its first frame.
  return element.checkVisibility({ checkVisibilityCSS: true }) && isAnimating(element);
}
