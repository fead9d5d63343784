// Which React events leave a popup. React bubbles them through a portal, to ancestors that may not expect them.

import type { DOMAttributes, KeyboardEvent, SyntheticEvent } from "react";
import { LAYER, pageAt } from "../dom/page";
import type { PopupController } from "./controller";
import { isolatesEvents } from "./settings";

const CLICKS_AND_KEYS = [
  "onClick",
  "onDoubleClick",
  "onAuxClick",
  "onContextMenu",
  "onMouseDown",
  "onMouseUp",
  "onPointerDown",
  "onPointerUp",
  "onTouchStart",
  "onTouchEnd",
  "onKeyDown",
  "onKeyUp",
] as const;

/** Stops an event for React alone. `stopPropagation()` would also hide it from the document's listeners. */
export function keepFromAncestors(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** Handlers that keep clicks and keys from the popup's ancestors, while `isolateEvents` asks for it. */
export function isolation(popup: PopupController): DOMAttributes<HTMLElement> {
  const isolate = (event: SyntheticEvent): void => {
    if (isolatesEvents(popup)) keepFromAncestors(event);
  };
  return Object.fromEntries(CLICKS_AND_KEYS.map((name) => [name, isolate]));
}

/** The handlers of a popup's layer, which are the last to see an event inside it. */
export function layerHandlers(popup: PopupController): DOMAttributes<HTMLElement> {
  const isolating = isolation(popup);
  return {
    ...isolating,
    onSubmit: keepFromAncestors,
    onReset: keepFromAncestors,
    onMouseDown(event) {
      // A press on a backdrop must not take the focus out of its modal.
      if (event.target === event.currentTarget) event.preventDefault();
      isolating.onMouseDown?.(event);
    },
    onKeyDown(event: KeyboardEvent<HTMLElement>) {
      if (pageAt(event.target).keepEscape?.(popup)) event.stopPropagation();
      isolating.onKeyDown?.(event);
    },
  };
}

/** Whether an event began in the element that is handling it, and not in a popup that React bubbled it from. */
export function isOwnEvent({ currentTarget, target }: SyntheticEvent): boolean {
  return currentTarget.contains(target as Node) && !isInLayerWithin(currentTarget, target as Element);
}

function isInLayerWithin(element: Element, target: Element): boolean {
  return element.contains(target.closest(LAYER));
}
