import type { SeenPopup } from "../../../observe";
import { controlOf } from "../../../observe/controls";
import { controlBehind, ownText } from "../../../observe/names";
import { coversViewport } from "../../../observe/dom/shapes";
import { closest, findWithin, holds, lineOf } from "../../../observe/tree";
import { queryFor } from "./query";
import type { Query } from "./script";

/** What to press to repeat a press on `target`. The kit aims at an element's middle, so a blank spot needs a stand-in. */
export function placeOf(target: Element, popups: readonly SeenPopup[]): Query | "outside" {
  const control = controlBehind(target);
  // An icon in a select's frame may clear it, where the frame itself opens it.
  const isIconInFrame = !!control && !holds(control, target) && !!closest(target, "svg, [aria-hidden=true]");
  if (control) return queryFor(isIconInFrame ? target : control);
  if (target.closest("tr, [role=row]") || ownText(target)) return queryFor(target);
  const holder =
    popups.findLast(({ ttl, surface }) => ttl > 0 && holds(surface, target))?.surface ??
    target.closest("[data-ttl-exempt]");
  const isBlank = target.childElementCount > 0 || coversViewport(target) || target.matches("body, html");
  if (!isBlank || (!holder && getComputedStyle(target).cursor === "pointer" && !coversViewport(target)))
    return queryFor(target);
  if (!holder) return "outside";
  const isPlainText = (element: Element): boolean =>
    !!ownText(element) && !controlOf(element) && !element.closest("label") && element.checkVisibility();
  return queryFor(findWithin(holder, isPlainText) ?? target);
}

/** A press on an open select's frame closes it, where one on its field would not. */
export function frameAt(target: Element, open: readonly SeenPopup[]): Query | undefined {
  const field = controlBehind(target);
  if (!field || holds(field, target) || closest(target, "label, svg, [aria-hidden=true]")) return undefined;
  if (!open.some(({ trigger }) => trigger === field)) return undefined;
  return { ...queryFor(field), up: lineOf(field).findIndex((each) => holds(each, target)) };
}
