import { capture, stopAll, type Stop } from "./events";
import { overrideStyle } from "./inline-style";
import { focusedIn } from "./tree";

/** A scrollbar takes less than this from the visual viewport, and any keyboard more. */
const LEAST_KEYBOARD_HEIGHT = 60;

/** The part of the window that an on-screen keyboard leaves, if one is up. Pinch zoom is taken out. */
export function roomAboveKeyboard({
  visualViewport,
  innerHeight,
}: Window): { top: number; height: number } | undefined {
  if (!visualViewport) return undefined;
  const height = visualViewport.height * visualViewport.scale;
  return innerHeight - height > LEAST_KEYBOARD_HEIGHT ? { top: visualViewport.offsetTop, height } : undefined;
}

/** Shortens a layer that fills the window, so that its content stays above the keyboard. */
export function avoidKeyboard(layer: HTMLElement): Stop | undefined {
  const { ownerDocument } = layer;
  const view = ownerDocument.defaultView;
  if (!view?.visualViewport) return undefined;
  let restore: Stop | undefined;
  const fit = (event?: Event): void => {
    const room = roomAboveKeyboard(view);
    restore?.();
    restore = room && overrideStyle(layer, { top: `${room.top}px`, height: `${room.height}px` });
    if (room && event?.type === "resize") focusedIn(ownerDocument)?.scrollIntoView({ block: "nearest" });
  };
  fit();
  return stopAll([
    capture(view.visualViewport, "resize", fit),
    capture(view.visualViewport, "scroll", fit),
    () => restore?.(),
  ]);
}
