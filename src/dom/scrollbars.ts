/** The widest of the overlay scrollbars, which is GTK's. */
const OVERLAY_WIDTH = 21;

export function isPressOnScrollbar(event: PointerEvent, element: Element): boolean {
  // Synthetic events have no true coordinates.
  return event.isTrusted && isOnScrollbar(event, element);
}

/** Whether a point in the viewport is on one of `element`'s scrollbars that take room. */
export function isOnScrollbar(point: Pick<MouseEvent, "clientX" | "clientY">, element: Element): boolean {
  const { clientWidth, clientHeight } = element;
  const isViewport = element === element.ownerDocument.documentElement;
  if (isViewport) return point.clientX >= clientWidth || point.clientY >= clientHeight;
  const style = getComputedStyle(element);
  if (!/auto|scroll/.test(style.overflow)) return false;
  const box = element.getBoundingClientRect();
  const x = point.clientX - box.left;
  const y = point.clientY - box.top;
  const within = (at: number, size: number, before: string, after: string): boolean =>
    at >= parseFloat(before) && at < size - parseFloat(after);
  const withinBorders =
    within(x, box.width, style.borderLeftWidth, style.borderRightWidth) &&
    within(y, box.height, style.borderTopWidth, style.borderBottomWidth);
  // A scrollbar on the left, as in right-to-left text, is counted in clientLeft.
  const beyondContent =
    x < element.clientLeft || x >= element.clientLeft + clientWidth || y >= element.clientTop + clientHeight;
  return withinBorders && beyondContent;
}

/** How far what a press could be dragging has scrolled. The page's overlay scrollbar lies over any element at its edge. */
export function scrollUnder(down: Event, element: Element | undefined): string {
  const view = element?.ownerDocument.defaultView;
  if (!element || !view) return "";
  const { clientX, clientY } = down as PointerEvent;
  const isAtSide = Math.min(clientX, view.innerWidth - clientX) <= OVERLAY_WIDTH;
  const isAtBottom = view.innerHeight - clientY <= OVERLAY_WIDTH;
  const pageX = isAtBottom ? view.scrollX : 0;
  const pageY = isAtSide ? view.scrollY : 0;
  return `${element.scrollLeft} ${element.scrollTop} ${pageX} ${pageY}`;
}
