import { isOnScreen } from "../../observe/on-screen";

const FOCUSABLE = "a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]";

export function tabStopsIn(popup: Element): HTMLElement[] {
  const candidates = [...popup.querySelectorAll<HTMLElement>(FOCUSABLE)];
  return candidates.filter((stop) => stop.tabIndex >= 0 && !stop.matches(":disabled") && isOnScreen(stop));
}
