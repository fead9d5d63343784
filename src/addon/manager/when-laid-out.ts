/**
 * Runs `act` now or, if the element is hidden, as soon as it shows: what has no box can be neither measured nor
 * scrolled. Returns a function that stops the wait.
 */
export function whenLaidOut(element: HTMLElement, act: () => void): () => void {
  const attempt = (): void => {
    if (element.clientWidth === 0 || element.clientHeight === 0) return;
    observer.disconnect();
    act();
  };
  const observer = new ResizeObserver(attempt);
  observer.observe(element);
  attempt();
  return () => observer.disconnect();
}
