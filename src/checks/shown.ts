import { observe, type SeenPopup } from "../observe";
import { isOnScreen } from "../observe/on-screen";

export type Shown = SeenPopup & { surface: Element };

/** The tooltips that are on screen now, which come and go with the pointer whatever a press does. */
export function shownHints(): Element[] {
  return shownPopups().flatMap(({ kind, surface }) => (kind === "tooltip" ? [surface] : []));
}

/** The popups that are on screen now. A toast is not one. */
export function shownPopups(): Shown[] {
  const observer = observe();
  observer.look();
  const isShown = (popup: SeenPopup): popup is Shown =>
    popup.ttl > 0 && popup.kind !== "toast" && !!popup.surface && isOnScreen(popup.surface);
  return observer.popups().filter(isShown);
}
