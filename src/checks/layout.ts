import { ownText } from "../observe/names";
import { childrenOf, lineOf, matches } from "../observe/tree";

// Where the things in a popup are drawn, and what cuts them off.

/** A run of text, a field or a picture. */
export interface Piece {
  element: Element;
  rect: DOMRect;
}

/** Of a longer popup, only so many pieces at each end are looked at. */
const MOST_AT_AN_END = 60;
const WHOLE = "input, select, textarea, img, svg, canvas, video, iframe";

export function piecesOf(box: Element): Piece[] {
  const elements: Element[] = [];
  const visit = (element: Element): void => {
    if (getComputedStyle(element).display === "none") return;
    const isWhole = matches(element, WHOLE);
    if (isWhole || ownText(element)) elements.push(element);
    if (!isWhole) childrenOf(element).forEach(visit);
  };
  visit(box);
  elements.splice(MOST_AT_AN_END, Math.max(elements.length - 2 * MOST_AT_AN_END, 0));
  const isSized = ({ width, height }: DOMRect): boolean => width > 2 && height > 2;
  return elements
    .filter((element) => element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true }))
    .filter((element) => isSized(element.getBoundingClientRect()))
    .map((element) => ({ element, rect: rectOf(element) }))
    .filter(({ rect }) => isSized(rect));
}

function rectOf(element: Element): DOMRect {
  if (matches(element, WHOLE)) return element.getBoundingClientRect();
  const text = new Range();
  text.selectNodeContents(element);
  return text.getBoundingClientRect();
}

export interface Surroundings {
  /** The ancestors that cut it off at their edges, innermost first. */
  clippers: Element[];
  /** It does not move when the page scrolls. */
  isFixed: boolean;
}

/** Follows the containing blocks, since a box that floats escapes the ancestors between it and its own. */
export function surroundingsOf(element: Element): Surroundings {
  const clippers: Element[] = [];
  let position = "static";
  for (const each of lineOf(element).slice(0, -1)) {
    const style = getComputedStyle(each);
    if (style.display === "contents") continue;
    const holdsIt = position === "fixed" ? holdsFixed(style) : position !== "absolute" || isPositioned(style);
    if (holdsIt) position = style.position;
    if (holdsIt && clips(each, style)) clippers.push(each);
    if (matches(each, ":modal, :popover-open")) break;
  }
  return { clippers, isFixed: position === "fixed" };
}

function holdsFixed(style: CSSStyleDeclaration): boolean {
  const effects = ["transform", "translate", "scale", "rotate", "perspective", "filter", "backdrop-filter"];
  return (
    effects.some((name) => !["none", ""].includes(style.getPropertyValue(name))) ||
    /paint|layout|strict|content/.test(style.contain) ||
    /transform|perspective|filter/.test(style.willChange)
  );
}

function isPositioned(style: CSSStyleDeclaration): boolean {
  return style.position !== "static" || holdsFixed(style);
}

function clips(element: Element, style: CSSStyleDeclaration): boolean {
  // The body's overflow is the window's, unless the root has one of its own.
  if (element === document.body && getComputedStyle(document.documentElement).overflow === "visible") return false;
  if (/^(inline|table-row|table-\w+-group)$/.test(style.display)) return false;
  return style.overflow !== "visible" || /paint|strict|content/.test(style.contain);
}

/** The part of the window in which `clipper` shows what it holds. */
export function openingOf(clipper: Element): DOMRect {
  const { x, y, width, height } = clipper.getBoundingClientRect();
  const { overflowX, overflowY, contain } = getComputedStyle(clipper);
  const isOpen = (overflow: string): boolean => overflow === "visible" && contain === "none";
  const FAR = 1e6;
  const [left, across] = isOpen(overflowX) ? [-FAR, 2 * FAR] : [x, width];
  const [top, down] = isOpen(overflowY) ? [-FAR, 2 * FAR] : [y, height];
  return new DOMRect(left, top, across, down);
}

export function windowRect(): DOMRect {
  return new DOMRect(0, 0, innerWidth, innerHeight);
}

export function common(a: DOMRect, b: DOMRect): DOMRect {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const [right, bottom] = [Math.min(a.right, b.right), Math.min(a.bottom, b.bottom)];
  return new DOMRect(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
}

/** How far a person could scroll `element` up and down from where it is. */
export function roomToScroll(element: Element): { up: number; down: number } {
  const isPage = element === document.scrollingElement;
  if (!isPage && !/auto|scroll/.test(getComputedStyle(element).overflowY)) return { up: 0, down: 0 };
  const room = element.scrollHeight - element.clientHeight;
  // In a reversed column, the position counts up from the end.
  const up = element.scrollTop < 0 ? room + element.scrollTop : element.scrollTop;
  return { up, down: room - up };
}
