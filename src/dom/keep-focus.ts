import { capture, pathOf, stopAll, type Stop } from "./events";
import { focusFirst, focusNear, moveQuietly, surroundingsOf } from "./focus";
import { focusedIn } from "./tree";

/**
 * Brings the focus back into a modal when it falls to the body: to a neighbour if the focused element was removed,
 * and otherwise, as when it was disabled or hidden, to the modal itself.
 */
export function keepFocusIn(surface: HTMLElement): Stop {
  const document = surface.ownerDocument;
  const view = document.defaultView as Window;
  let last: Element | undefined;
  let surroundings: Element[] = [];
  let frame = 0;
  let isRecoveryDue = false;

  function remember(focused: Element | undefined): void {
    last = focused;
    surroundings = surroundingsOf(focused);
    isRecoveryDue = false;
  }

  function isLost(): boolean {
    return focusedIn(document)?.matches(":disabled") ?? true;
  }

  function recover(): void {
    isRecoveryDue = false;
    // In a frame, the user may have gone to the page round it, such as Storybook's controls.
    if (!isLost() || !document.hasFocus()) return;
    const wasRemoved = last && !last.isConnected;
    moveQuietly(document, () => {
      const foundNeighbour = wasRemoved && focusNear(surroundings, surface);
      if (!foundNeighbour) focusFirst([surface]);
    });
  }

  // A frame later, so that the app, or a library whose popup has just closed, can place the focus first.
  function checkSoon(): void {
    // A page that changes on every frame would put it off for ever.
    if (isRecoveryDue) return;
    isRecoveryDue = isLost();
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(recover);
  }

  remember(focusedIn(document));
  // This may take over from a watch whose recovery was due.
  if (isLost()) checkSoon();
  // Not every browser sends a focusout for an element that is removed or disabled.
  const observer = new MutationObserver(checkSoon);
  for (const root of [document.body, surface]) {
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ["disabled", "hidden"] });
  }
  return stopAll([
    // The window does not hear the focus move within a shadow root.
    ...[view, surface].map((target) => capture(target, "focusin", (event) => remember(pathOf(event)[0]))),
    capture(view, "focusout", checkSoon),
    () => view.cancelAnimationFrame(frame),
    () => observer.disconnect(),
  ]);
}
