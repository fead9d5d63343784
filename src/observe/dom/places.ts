import { targetOf } from "../events";
import { frameOf } from "../names";
import { holds, matches } from "../tree";
import type { Place, SeenPopup } from "../types";
import { coversViewport, opacityOfBackground } from "./shapes";

/** Where a pointer event is for `popup`. `open` gives all the open popups. */
export function placeOf(event: PointerEvent, popup: SeenPopup, open: () => readonly SeenPopup[]): Place {
  const all = open();
  const isUnder = ({ parent }: SeenPopup): boolean =>
    parent === popup.id || all.some((above) => above.id === parent && isUnder(above));
  const pressed = popupAt(event, all);
  if (pressed && pressed !== popup && isUnder(pressed)) return "child";
  if (pressed === popup || isInside(event, popup)) return "inside";
  return isOnTrigger(event, popup) ? "trigger" : "outside";
}

/** The popup that a person would say that a press was in. */
export function popupAt(event: PointerEvent, open: readonly SeenPopup[]): SeenPopup | undefined {
  const holders = open.filter((popup) => isInside(event, popup));
  const innermost = holders.findLast(
    ({ surface }) => !holders.some((other) => other.surface !== surface && holds(surface, other.surface)),
  );
  if (innermost) return innermost;
  // What lies under the top modal lies under its backdrop too.
  const top = open.findLastIndex(({ kind }) => kind === "modal");
  return open.slice(Math.max(top, 0)).findLast(({ kind, surface }) => kind !== "tooltip" && seemsOn(event, surface));
}

export function isOnTrigger(event: PointerEvent, { trigger, kind }: SeenPopup): boolean {
  const target = targetOf(event);
  if (holds(trigger, target) || holds(frameOf(trigger) ?? null, target)) return true;
  return kind !== "modal" && seemsOn(event, trigger);
}

/** A list may lay a clear cover over the page, or make it ignore the pointer. To a person the press is on what shows there. */
function seemsOn(event: PointerEvent, element: Element | null): boolean {
  const target = targetOf(event);
  // A simulated event may have no place.
  if (!element || !(event.clientX || event.clientY) || !isOver(event, element)) return false;
  if (matches(target, "html, body")) return true;
  const isClear = opacityOfBackground(target) === 0;
  return coversViewport(target) && (isClear || getComputedStyle(element).pointerEvents === "none");
}

function isOver({ clientX, clientY }: PointerEvent, element: Element | null): boolean {
  const box = element?.getBoundingClientRect();
  return !!box && clientX >= box.left && clientX <= box.right && clientY >= box.top && clientY <= box.bottom;
}

export function isInside(event: PointerEvent, { surface }: SeenPopup): boolean {
  const target = targetOf(event);
  if (target !== surface || surface.localName !== "dialog") return holds(surface, target);
  // A press on a native dialog's backdrop is reported on the dialog itself.
  return isOver(event, surface);
}
