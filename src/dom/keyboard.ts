import { capture, stopAll, type Stop } from "./events";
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
  const { style, ownerDocument } = layer;
  const view = ownerDocument.defaultView;
  if (!view?.visualViewport) return undefined;
  const fit = (event?: Event): void => {
    const room = roomAboveKeyboard(view);
    if (!room && !style.height) return;
    style.top = `${room?.top ?? 0}px`;
    style.height = room ? `${room.height}px` : "";
    if (room && event?.type === "resize") focusedIn(ownerDocument)?.scrollIntoView({ block: "nearest" });
  };
  fit();
  return stopAll([capture(view.visualViewport, "resize", fit), capture(view.visualViewport, "scroll", fit)]);
}
