import { capture, pathOf, stopAll, type Stop } from "./events";

/** In iOS Safari a finger scrolls the page whatever its overflow. This cancels each move that only the page would take. */
export function holdTouches(view: Window): Stop {
  let start: Touch | undefined;
  const onMove = (event: TouchEvent): void => {
    const [finger, second] = event.touches;
    // Pinching, moving about a zoomed page and stretching a selection all go on working.
    const isSpared = second || (view.visualViewport?.scale ?? 1) > 1 || view.getSelection()?.toString();
    if (isSpared || !start || !finger) return;
    const down = finger.clientY - start.clientY;
    const isSideways = Math.abs(finger.clientX - start.clientX) > Math.abs(down);
    const takesMove = (element: Element): boolean => {
      // A slider, or text that is longer than its field.
      if (element.localName === "input") return isSideways;
      if (!/auto|scroll/.test(getComputedStyle(element).overflow)) return false;
      if (isSideways) return element.scrollWidth > element.clientWidth;
      const range = element.scrollHeight - element.clientHeight;
      // A reversed column scrolls from 0 into the negative.
      const isReversed = getComputedStyle(element).flexDirection === "column-reverse";
      const above = isReversed ? range + element.scrollTop : element.scrollTop;
      const leftToScroll = down > 0 ? above : range - above;
      return leftToScroll >= 1;
    };
    if (event.cancelable && !pathOf(event).some(takesMove)) event.preventDefault();
  };
  view.addEventListener("touchmove", onMove, { capture: true, passive: false });
  return stopAll([
    capture(view, "touchstart", (event) => {
      start = event.touches[0];
    }),
    () => view.removeEventListener("touchmove", onMove, true),
  ]);
}
