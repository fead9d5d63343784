import { targetOf } from "../events";
import { holds } from "../tree";
import type { Place, SeenPopup } from "../types";

/** Where a pointer event is for `popup`. `open` gives all the open popups. */
export function placeOf(event: PointerEvent, popup: SeenPopup, open: () => readonly SeenPopup[]): Place {
  const all = open();
  const isUnder = ({ parent }: SeenPopup): boolean =>
    parent === popup.id || all.some((above) => above.id === parent && isUnder(above));
  if (all.some((other) => other !== popup && isUnder(other) && isInside(event, other))) return "child";
  if (isInside(event, popup)) return "inside";
  return holds(popup.trigger, targetOf(event)) ? "trigger" : "outside";
}

export function isInside(event: PointerEvent, { surface }: SeenPopup): boolean {
  const target = targetOf(event);
  if (target !== surface || surface.localName !== "dialog") return holds(surface, target);
  // A press on a native dialog's backdrop is reported on the dialog itself.
  const { left, right, top, bottom } = surface.getBoundingClientRect();
  return event.clientX >= left && event.clientX <= right && event.clientY >= top && event.clientY <= bottom;
}
