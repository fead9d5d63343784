import { stopAll, type Stop } from "./events";
import { overrideStyle } from "./inline-style";

/** Stops the page from scrolling. The scrollbar's room stays reserved, so nothing shifts, fixed elements included. */
export function lockScroll({ documentElement: html, body, defaultView }: Document): Stop {
  const hasScrollbar = (defaultView?.innerWidth ?? 0) > html.clientWidth;
  // The viewport takes its overflow from the body unless the root has one. Hiding both would break sticky elements.
  const scroller = getComputedStyle(html).overflow === "visible" ? body : html;
  return stopAll([
    overrideStyle(html, hasScrollbar ? { "scrollbar-gutter": "stable" } : {}),
    overrideStyle(scroller, { "overflow-x": "hidden", "overflow-y": "hidden" }),
  ]);
}
