import { tabbable } from "tabbable";
import { gap } from "../observe/dom/shapes";
import { holds, lineOf, matches } from "../observe/tree";

/** The frame round a field and its buttons is at most this tall, in pixels. */
const TALLEST_FRAME = 100;
const ADJOINING = 8;

/** In Tab's order, through slots and open shadow roots. */
export function tabStopsIn(element: Element, includeContainer = false): HTMLElement[] {
  const options = { getShadowRoot: true, includeContainer };
  // A field that is only transparent, as a custom checkbox's is, still takes the focus.
  const stops = tabbable(element, options).filter((stop) => stop.checkVisibility({ checkVisibilityCSS: true }));
  return stops as HTMLElement[];
}

/** Where a keyboard user would go to work `trigger`: to it, into it, or to the field that it adjoins. */
export function tabStopsFor(trigger: Element): HTMLElement[] {
  const box = trigger.getBoundingClientRect();
  const frames = lineOf(trigger).slice(1, 5);
  const frame = frames.findLast((each) => each.getBoundingClientRect().height <= Math.max(TALLEST_FRAME, box.height));
  const isPart = (stop: HTMLElement): boolean =>
    holds(stop, trigger) || (matches(stop, "input") && gap(stop.getBoundingClientRect(), box) <= ADJOINING);
  // In a toolbar or a menu, Tab reaches one item and the arrows reach the others.
  const isRoving = matches(trigger, "[tabindex]") && frames.some((each) => matches(each, COMPOSITE));
  const own =
    isRoving || matches(trigger, "[role^=menuitem][tabindex]") ? [trigger as HTMLElement] : tabStopsIn(trigger, true);
  return [...new Set([...own, ...(frame ? tabStopsIn(frame, true).filter(isPart) : [])])];
}

const COMPOSITE =
  "[role=toolbar], [role=menubar], [role=menu], [role=tablist], [role=grid], [role=tree], [role=radiogroup]";
