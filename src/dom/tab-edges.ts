import { isModal } from "../ttl";
import { focusAfter, focusFirst, tabStops } from "./focus";
import type { PagePopup } from "./page";
import { returnTargets } from "./return-focus";
import { holds } from "./tree";

export type Edge = "start" | "end";

/** Tab has run off an edge of the surface. A modal wraps round; any other popup closes and lets it go on. */
export function tabPast(popup: PagePopup, edge: Edge, event: FocusEvent): void {
  const { surface, layer } = popup;
  if (!surface || !layer) return;
  if (isModal(popup)) return wrapRound(surface, edge, event.relatedTarget as Element | null);
  if (popup.closeOnOutside !== false) popup.store.ttlDecr(popup, 2, { reason: "focus-out", event });
  const targets = returnTargets(popup);
  const origin = targets.find((element) => element?.isConnected);
  const wentOn = edge === "end" && origin && focusAfter(origin, layer.element);
  if (!wentOn) focusFirst(targets);
}

function wrapRound(surface: HTMLElement, edge: Edge, from: Element | null): void {
  const stops = tabStops(surface);
  // Focus that comes out of a frame, like focus from the browser's own controls, does not say where it was.
  const nearestStop = edge === "start" ? stops[0] : stops.at(-1);
  const isFromInside = from ? holds(surface, from) : nearestStop?.localName === "iframe";
  const isGoingBackwards = edge === "start" ? isFromInside : !isFromInside;
  focusFirst([...(isGoingBackwards ? stops.reverse() : stops), surface], false);
}
