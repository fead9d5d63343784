import { posesAsButton } from "../controls";
import { ownText } from "../names";
import { isOnScreen } from "../on-screen";
import { childrenOf, findWithin, lineOf, matches } from "../tree";

// What a box looks like to a person.

const CONTENT = "a[href], button, input, select, textarea, img, video, canvas, iframe, [tabindex='0'][role]";

export function areaOf({ width, height }: DOMRect): number {
  return width * height;
}

export function overlap(a: DOMRect, b: DOMRect): number {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(across, 0) * Math.max(down, 0);
}

/** The distance between two boxes, which is 0 if they touch. */
export function gap(a: DOMRect, b: DOMRect): number {
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom, 0);
}

export function viewportOf({ ownerDocument }: Element): DOMRect {
  const { innerWidth, innerHeight } = ownerDocument.defaultView ?? window;
  return new DOMRect(0, 0, innerWidth, innerHeight);
}

export function coversViewport(element: Element): boolean {
  const viewport = viewportOf(element);
  return overlap(element.getBoundingClientRect(), viewport) >= areaOf(viewport) * 0.9;
}

/** How much of what lies behind its background hides, from 0 to 1. */
export function opacityOfBackground(element: Element): number {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  if (backgroundImage !== "none") return 1;
  const alpha = /(?:^rgba\(.*,|\/)\s*([\d.]+)\)$/.exec(backgroundColor)?.[1];
  return alpha === undefined ? 1 : Number(alpha);
}

export function hasShadow(element: Element): boolean {
  const { boxShadow, filter } = getComputedStyle(element);
  return /[1-9]\d*(\.\d+)?px/.test(boxShadow) || filter.includes("drop-shadow");
}

/** Whether it is drawn as a sheet of its own. A backdrop is tinted, but can be seen through. */
export function isSheet(element: Element): boolean {
  const opacity = opacityOfBackground(element);
  if (coversViewport(element)) return opacity > 0.95;
  return opacity > 0.5 || hasShadow(element) || parseFloat(getComputedStyle(element).borderTopWidth) > 0;
}

export function hasContent(element: Element): boolean {
  const isContent = (each: Element): boolean =>
    !matches(each, "style, script") && (!!ownText(each) || matches(each, CONTENT)) && isOnScreen(boxOf(each));
  return !!findWithin(element, isContent);
}

/** A slot has no box of its own, and its text is drawn in its parent's. */
function boxOf(element: Element): Element {
  return lineOf(element).find((each) => getComputedStyle(each).display !== "contents") ?? element;
}

/** The sheet that a person takes for the popup, inside the wrappers that centre, place or dim round it. */
export function sheetIn(box: Element): Element {
  const line = [box];
  for (let last = box; !isSheet(last) && !ownText(last);) {
    const parts = childrenOf(last).filter(hasContent);
    const [only] =
      parts.length > 1 && !isOfPopupSize(last) ? parts.sort(largestFirst) : parts.length === 1 ? parts : [];
    // A list of one item is not that item.
    if (!only || (matches(only, `${CONTENT}, li, [role=option], [role^=menuitem]`) && !posesAsButton(only))) break;
    line.push((last = only));
  }
  return line.find((each) => isSheet(each) && isSized(each)) ?? line.find(isOfPopupSize) ?? box;
}

function largestFirst(a: Element, b: Element): number {
  return areaOf(b.getBoundingClientRect()) - areaOf(a.getBoundingClientRect());
}

function isSized(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 1 && height > 1;
}

function isOfPopupSize(element: Element): boolean {
  return isSized(element) && !coversViewport(element);
}

/** Whether it hangs out of the element that holds it, as a dropdown does and a carousel's slide does not. */
export function sticksOut(box: Element): boolean {
  const holder = lineOf(box).slice(1).find(isSized);
  if (!holder || matches(holder, "body, html")) return true;
  const own = box.getBoundingClientRect();
  const isClipped = getComputedStyle(holder).overflow !== "visible" && getComputedStyle(holder).position !== "static";
  return !isClipped && overlap(own, holder.getBoundingClientRect()) < areaOf(own) * 0.6;
}
