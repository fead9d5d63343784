import { stopAll, type Stop } from "./events";
import { overrideStyle } from "./inline-style";

/**
 * Measures the page, and returns a function that stops it from scrolling. The scrollbar's room stays reserved, so
 * nothing shifts, fixed elements included. Measuring before a modal mounts saves laying the page out twice.
 */
export function prepareScrollLock({ documentElement: html, body, defaultView }: Document): () => Stop {
  // Under another modal's lock there is only the room.
  const hasScrollbar = (defaultView?.innerWidth ?? 0) > html.clientWidth || !!html.style.scrollbarGutter;
  // The viewport takes its overflow from the body unless the root has one. Hiding both would break sticky elements.
  const scroller = getComputedStyle(html).overflow === "visible" ? body : html;
  return () =>
    stopAll([
      overrideStyle(html, hasScrollbar ? { "scrollbar-gutter": "stable" } : {}),
      overrideStyle(scroller, { "overflow-x": "hidden", "overflow-y": "hidden" }),
    ]);
}
