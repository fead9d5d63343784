// What a page would give a story, and Storybook's canvas does not.
import { inspectTtl } from "ttl-workbench";

interface Preview {
  view: { showMain(): void };
}

/** Storybook sends every key outside a text field on to its own shortcuts, even one that the story has used. */
export function keepUsedKeysInCanvas(): void {
  const sendOn = window.onkeydown?.bind(window);
  window.onkeydown = null;
  const sendOnIfUnused = (event: KeyboardEvent): void => {
    if (!event.defaultPrevented) sendOn?.(event);
  };
  function beforeTheStory({ altKey, ctrlKey, metaKey }: KeyboardEvent): void {
    removeEventListener("keydown", sendOnIfUnused);
    // A letter that matches no row is still meant for the list, and Storybook has shortcuts such as M and 1.
    const isForPopup =
      !altKey &&
      !ctrlKey &&
      !metaKey &&
      inspectTtl()
        .popups()
        .some(({ ttl }) => ttl > 0);
    // Added afresh, it runs after the story's own listeners on the window.
    if (!isForPopup) addEventListener("keydown", sendOnIfUnused);
  }
  addEventListener("keydown", beforeTheStory, true);
}

/** The canvas has `<base target="_parent">`, which suits a docs page. A story's link would replace the workbench. */
export function sendLinksTo(target: "_self" | "_parent"): void {
  document.querySelector("base")?.setAttribute("target", target);
}

/**
 * When a story takes over 100 ms to arrive, Storybook hides the canvas until after it has mounted. A popup that opens
 * as it mounts could then not take the focus.
 */
export function showCanvasNow(): void {
  (Reflect.get(globalThis, "__STORYBOOK_PREVIEW__") as Preview).view.showMain();
}
