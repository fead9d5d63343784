import { isElement } from "./tree";

export type Stop = () => void;

/** Listens in the capture phase, where nothing on the page can hide the event. */
export function capture<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): Stop {
  target.addEventListener(type, listener as EventListener, true);
  return () => target.removeEventListener(type, listener as EventListener, true);
}

export function stopAll(stops: readonly (Stop | undefined)[]): Stop {
  return () => stops.forEach((stop) => stop?.());
}

/**
 * Calls back once the page's own handlers have seen `event`: as the last listener on the window or, if one of them
 * stopped it, in the next task. Call it during the capture phase. It returns a function that calls back now.
 */
export function afterHandlers(view: Window, event: Event, callback: () => void): () => void {
  let done = false;
  const finish = (): void => {
    if (done) return;
    done = true;
    clearTimeout(timer);
    view.removeEventListener(event.type, onBubble);
    callback();
  };
  const onBubble = (bubbled: Event): void => {
    if (bubbled === event) finish();
  };
  const timer = setTimeout(finish);
  view.addEventListener(event.type, onBubble);
  return finish;
}

/** Safari ends the composition before it sends the key, and tells only by the legacy code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function isTouchOrPen({ pointerType }: { pointerType: string }): boolean {
  return pointerType === "touch" || pointerType === "pen";
}

/** The elements that an event passes through, innermost first, open shadow roots included. */
export function pathOf(event: Event): Element[] {
  return event.composedPath().filter(isElement);
}
