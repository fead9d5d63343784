import { coversViewport } from "../observe/dom/shapes";
import { elementAt, holds, lineOf, matches } from "../observe/tree";
import type { Context } from "./context";
import { aimAt, middleOf, spotOn, type Spot } from "./input/aim";
import { aimOutside, NoBlankPoint, reactsToPress } from "./input/outside";
import { LISTS, type Kind } from "./kinds";
import { isPressable } from "./parts";
import { doesNotApply, Unjudged } from "./verdict";

// Where a check presses.

/** A point in `box` where a press does nothing. A list may be all options, and then its padding serves. */
export async function blankInside(context: Context, box: HTMLElement, kind = context.popup.kind): Promise<Spot> {
  const isItem = (each: Element): boolean =>
    isPressable(each, context.driver) || (LISTS.includes(kind) && matches(each, "li"));
  const isBlank = (target: Element): boolean => {
    if (reactsToPress(target) || getComputedStyle(target).cursor === "pointer") return false;
    const within = lineOf(target).slice(0, lineOf(target).indexOf(box));
    // A wrapper that is nearly the whole popup has a handler only to keep presses in.
    return !within.some((each) => isItem(each) && each.clientHeight < box.clientHeight * 0.7);
  };
  const blank = spotOn(box, isBlank);
  if (blank) return blank;
  const content = contentOf(box, kind);
  const { left, top } = content.getBoundingClientRect();
  const middle = middleOf(content);
  const edges = [{ x: Math.ceil(left + content.clientLeft + 1) }, { y: Math.ceil(top + content.clientTop + 1) }];
  const padding = edges.map((edge) => ({ ...middle, ...edge })).find(({ x, y }) => elementAt(x, y) === content);
  if (padding && !reactsToPress(content)) return { ...padding, target: content };
  // The protocol holds for whatever a popup might hold, so a blank is added. No person could press that.
  const added =
    context.setup.isStrict && (await aimAt(context.probes.addToPopup("div", content), "The contract", context.driver));
  if (added && !reactsToPress(added.target)) return added;
  throw new Unjudged(doesNotApply("it has no blank place to press"));
}

export async function blankOutside({ popup }: Context, box: HTMLElement, ...others: HTMLElement[]): Promise<Spot> {
  const trigger = await popup.triggerIfAny();
  return aimOutside(box, trigger ? [trigger, ...others] : others).catch((error: unknown) => {
    throw error instanceof NoBlankPoint
      ? new Unjudged(doesNotApply("the popup leaves no blank place outside it"))
      : error;
  });
}

/** Where `element` is in the page. A popup's own backdrop may take a press there, but its box must not. */
export function beside(element: Element, box: HTMLElement): Spot {
  const spot = spotOn(element, (target) => !holds(box, target)) ?? middleOf(element);
  if (holds(box, spot.target)) throw new Unjudged(doesNotApply("the popup covers the place to press"));
  return spot;
}

/** Whether the pointer still meets something in the page while a popup is open. */
export function canPress(element: Element, box: Element): boolean {
  const isItsOwn = (target: Element): boolean =>
    holds(element, target) && !holds(box, target) && !coversViewport(target);
  return getComputedStyle(element).pointerEvents !== "none" && !!spotOn(element, isItsOwn);
}

/** A list may treat a press on itself unlike one on the frame around it. */
export function contentOf(box: HTMLElement, kind: Kind): Element {
  return (LISTS.includes(kind) ? box.querySelector("[role=listbox],[role=menu]") : null) ?? box;
}
