import { capture, pathOf, stopAll } from "./events";

export type Direction = "left" | "right" | "up" | "down";

export interface Swipe {
  /** The ways in which the surface can be pushed off the screen. */
  directions: readonly Direction[];
  /** Asks to close it. If it is still open a moment later, it slides back. */
  onSwipe: (event: PointerEvent) => void;
}

/** How far a pointer moves before its direction is read. */
const SLOP = 8;
/** A swipe counts if it covers this share of the surface, or if it is let go at this many pixels a millisecond. */
const FAR_ENOUGH = 0.35;
const FAST_ENOUGH = 0.5;
/** However fast, a swipe must cover this many pixels. */
const SHORTEST_FLICK = 24;
/** The stretch of time over which the speed is taken. */
const RECENT_MS = 100;
/** Dragging means something else in these. */
const KEEPS_DRAGS = "input,textarea,select,[contenteditable],[role=slider],[draggable=true],[data-ttl-no-swipe]";

/** Follows the press that `down` begins. If that turns into a swipe, `surface` moves with the pointer. */
export function followSwipe(down: PointerEvent, surface: HTMLElement, { directions, onSwipe }: Swipe): void {
  const view = surface.ownerDocument.defaultView;
  const path = pathOf(down);
  const inside = path.slice(0, path.indexOf(surface) + 1);
  if (!view || down.button !== 0 || inside.some((element) => element.matches(KEEPS_DRAGS))) return;
  const { style } = surface;
  const moves: PointerEvent[] = [];
  let direction: Direction | undefined;

  function onMove(move: PointerEvent): void {
    if (move.pointerId !== down.pointerId) return;
    if (!direction) {
      const heading = headingOf(down, move);
      if (!heading) return;
      if (!directions.includes(heading) || inside.some((element) => takesDrag(element, heading))) return stop();
      direction = heading;
      // The click that follows then goes to the surface, and not to a button that the swipe began on.
      if (move.isTrusted) surface.setPointerCapture(move.pointerId);
    }
    moves.push(move);
    style.translate = shift(direction, Math.max(0, progress(direction, down, move)), "px");
  }

  function onEnd(end: PointerEvent): void {
    if (end.pointerId !== down.pointerId) return;
    stop();
    if (!direction) return;
    const recent = moves.find(({ timeStamp }) => end.timeStamp - timeStamp < RECENT_MS) ?? end;
    const isFast = progress(direction, recent, end) > FAST_ENOUGH * (end.timeStamp - recent.timeStamp);
    const size = isSideways(direction) ? surface.offsetWidth : surface.offsetHeight;
    const distance = progress(direction, down, end);
    const needed = isFast ? SHORTEST_FLICK : size * FAR_ENOUGH;
    if (end.type === "pointerup" && distance > needed) {
      style.setProperty("--ttl-travel", shift(direction, 100, "%"));
      onSwipe(end);
    }
    view?.requestAnimationFrame(() => {
      if (surface.dataset.state === "open") slideBack(surface);
    });
  }

  // Otherwise the browser would take the finger for a scroll, and cancel the pointer.
  const holdTouch = (event: TouchEvent): void => {
    if (direction && event.cancelable) event.preventDefault();
  };
  view.addEventListener("touchmove", holdTouch, { passive: false });
  const stop = stopAll([
    () => view.removeEventListener("touchmove", holdTouch),
    capture(view, "pointermove", onMove),
    capture(view, "pointerup", onEnd),
    capture(view, "pointercancel", onEnd),
  ]);
}

function isSideways(direction: Direction): boolean {
  return direction === "left" || direction === "right";
}

function signOf(direction: Direction): number {
  return direction === "left" || direction === "up" ? -1 : 1;
}

function headingOf(from: PointerEvent, to: PointerEvent): Direction | undefined {
  const x = to.clientX - from.clientX;
  const y = to.clientY - from.clientY;
  if (Math.hypot(x, y) < SLOP) return undefined;
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? "right" : "left";
  return y > 0 ? "down" : "up";
}

function progress(direction: Direction, from: PointerEvent, to: PointerEvent): number {
  return signOf(direction) * (isSideways(direction) ? to.clientX - from.clientX : to.clientY - from.clientY);
}

function shift(direction: Direction, distance: number, unit: string): string {
  const length = `${signOf(direction) * distance}${unit}`;
  return isSideways(direction) ? `${length} 0` : `0 ${length}`;
}

/** Whether a finger that moves this way would scroll `element`. */
function takesDrag(element: Element, heading: Direction): boolean {
  const { overflow, direction, flexDirection } = getComputedStyle(element);
  if (!/auto|scroll/.test(overflow)) return false;
  const sideways = isSideways(heading);
  const range = sideways ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  const offset = sideways ? element.scrollLeft : element.scrollTop;
  const isReversed = sideways ? direction === "rtl" : flexDirection === "column-reverse";
  // A reversed box scrolls from 0 into the negative.
  const before = isReversed ? range + offset : offset;
  const leftToScroll = signOf(heading) > 0 ? before : range - before;
  return leftToScroll >= 1;
}

function slideBack(surface: HTMLElement): void {
  const { style } = surface;
  // The enter animation's length, which reduced motion sets to nothing.
  const duration = parseFloat(getComputedStyle(surface).animationDuration) * 1000 || 0;
  surface.animate?.({ translate: [style.translate, "0 0"] }, { duration, easing: "ease-out" });
  style.translate = "";
  style.removeProperty("--ttl-travel");
}
