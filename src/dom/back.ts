import { isDeliberate, survivorsOfEscape, type TtlListener } from "../ttl";
import { capture, stopAll, type Stop } from "./events";
import { beginGesture, endGesture, openPopups, type Page, type PagePopup } from "./page";

interface CloseWatcher {
  onclose: ((event: Event) => void) | null;
  destroy(): void;
}

/** Makes Android's Back, and any other request to close that is not a key, count as an Escape. */
export function watchForBack(page: Page, view: Window): Stop | undefined {
  if (!("CloseWatcher" in view)) return undefined;
  // One for each popup, so that the browser ranks them among its own dialogs.
  const watchers = new Map<PagePopup, CloseWatcher>();
  let isSpent = false;

  /** One request can reach several watchers, and an Escape that is left to another library reaches them too. */
  function spend(): void {
    isSpent = true;
    setTimeout(() => {
      isSpent = false;
    });
  }

  function onClose(popup: PagePopup, event: Event): void {
    watchers.delete(popup);
    if (!isSpent) {
      spend();
      const survivors = survivorsOfEscape(openPopups(page).filter(isDeliberate), false);
      beginGesture(page, "escape");
      endGesture(page, (store) => store.endGesture(survivors, event));
    }
    follow(popup);
  }

  const follow = (popup: PagePopup): void => {
    if (!isDeliberate(popup) || popup.ttl <= 0 || !popup.store.nodes.has(popup)) {
      watchers.get(popup)?.destroy();
      watchers.delete(popup);
    } else if (!watchers.has(popup) && page.document.defaultView) {
      const watcher = new (view.CloseWatcher as new () => CloseWatcher)();
      watcher.onclose = (event) => onClose(popup, event);
      watchers.set(popup, watcher);
    }
  };

  const observer: TtlListener = (_, node) => follow(node as PagePopup);
  page.observers.add(observer);
  return stopAll([
    capture(view, "keydown", ({ key }) => {
      if (key === "Escape") spend();
    }),
    () => page.observers.delete(observer),
    () => watchers.forEach((watcher) => watcher.destroy()),
  ]);
}
