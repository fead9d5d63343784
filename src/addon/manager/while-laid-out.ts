/**
 * Runs `act` now and whenever the element changes size, as when the panel is docked elsewhere. It waits while the
 * element is hidden: what has no box can be neither measured nor scrolled. Returns a function that stops it.
 */
export function whileLaidOut(element: HTMLElement, act: () => void): () => void {
  // An observer reports once at the start, before the next paint.
  const observer = new ResizeObserver(() => element.clientWidth > 0 && element.clientHeight > 0 && act());
  observer.observe(element);
  return () => observer.disconnect();
}
