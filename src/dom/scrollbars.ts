export function isOnScrollbar(event: PointerEvent, element: Element): boolean {
  // Synthetic events have no true coordinates.
  if (!event.isTrusted) return false;
  const { clientWidth, clientHeight } = element;
  const isViewport = element === element.ownerDocument.documentElement;
  if (isViewport) return event.clientX >= clientWidth || event.clientY >= clientHeight;
  const style = getComputedStyle(element);
  if (!/auto|scroll/.test(style.overflow)) return false;
  const box = element.getBoundingClientRect();
  const x = event.clientX - box.left;
  const y = event.clientY - box.top;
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
