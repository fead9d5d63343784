import { isOnScrollbar } from "../../observe/events";
import { posesAsButton } from "../../observe/controls";
import { hasLayout, isAnimating } from "../../observe/on-screen";
import { closest, elementAt, holds, isElement } from "../../observe/tree";
import { observe } from "../../observe";
import { type Spot } from "./aim";
import { describeElement } from "./describe";
import { poll } from "./waiting";

const POPUP_ROLES = "dialog[open],[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[role=tooltip]";
const CONTROL_ROLES = "button link checkbox radio switch tab option combobox slider treeitem".split(" ");
const CONTROLS = [
  "a[href],button,input,select,textarea,label,summary,iframe,video,audio,[contenteditable],[role^=menuitem]",
  "[aria-selected],[aria-checked],[aria-pressed]",
  ...CONTROL_ROLES.map((role) => `[role=${role}]`),
].join();
/** Keeps clear of a popup's edge, and of an overlay scrollbar at the viewport's. */
const MARGIN = 4;
const INSETS = [24, 6];
const GRID = 16;
/** A browser gives a tap to a control that is this near. */
const FINGER = 12;

export class NoBlankPoint extends Error {}

/** Whether a press on `element` would do something of its own. */
export function reactsToPress(element: Element): boolean {
  const control = closest(element, CONTROLS);
  return control !== null && !posesAsButton(control);
}

/**
 * A blank point outside every popup, clear of triggers, controls, exempt regions and scrollbars.
 * If other popups fill the screen, a blank point outside `popup` (or else the top one) will do.
 */
export async function aimOutside(popup?: Element, alsoAvoid: readonly Element[] = []): Promise<Spot> {
  if (popup !== undefined && !isElement(popup)) {
    throw new TypeError(`clickOutside takes the popup's element or nothing, but got ${String(popup)}.`);
  }
  const observer = observe();
  observer.look();
  const open = observer.popups().filter(({ ttl }) => ttl > 0);
  const seen = open.flatMap(({ surface }) => surface ?? []);
  // The element with the role may be a wrapper that takes in the backdrop.
  const others = [...document.querySelectorAll(POPUP_ROLES)].filter((each) => !seen.some((box) => holds(each, box)));
  const all = [...seen, ...others];
  const top = popup ?? seen.findLast((surface) => !seen.some((other) => follows(other, surface))) ?? all.at(-1);
  if (!hasLayout()) return { x: 0, y: 0, target: top?.closest(".ttl-backdrop") ?? document.body };

  if (top) await poll(() => !isAnimating(top));
  const above = top ? [top, ...seen.filter((surface) => follows(surface, top))] : [];
  const triggers = [...open.flatMap(({ trigger }) => trigger ?? []), ...alsoAvoid];
  const spot = blankSpot([...all, ...above], triggers) ?? blankSpot(above, triggers) ?? blankSpot(above, []);
  if (spot) return spot;
  throw new NoBlankPoint(
    `There is no blank point outside ${top ? describeElement(top) : "the popups"}: it, or controls, fill the ` +
      "viewport. If that element includes its backdrop, pass the box inside it.",
  );
}

function follows(element: Element, other: Element): boolean {
  return !!(other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING);
}

function blankSpot(popups: readonly Element[], triggers: readonly Element[]): Spot | undefined {
  const boxes = popups.map((popup) => popup.getBoundingClientRect()).filter(({ width, height }) => width && height);
  const isTouch = matchMedia("(pointer: coarse)").matches;
  let nearControl: Spot | undefined;
  for (const [x, y] of viewportPoints()) {
    const isNear = ({ left, right, top, bottom }: DOMRect): boolean =>
      x > left - MARGIN && x < right + MARGIN && y > top - MARGIN && y < bottom + MARGIN;
    const target = boxes.some(isNear) ? null : elementAt(x, y);
    if (!target || reactsToPress(target) || target.closest("[data-ttl-exempt]")) continue;
    if (isOnScrollbar({ clientX: x, clientY: y }, target)) continue;
    // A native dialog's backdrop reports the dialog itself.
    const isInside = (element: Element): boolean => holds(element, target) && !(element === target && isNative(target));
    if ([...popups, ...triggers].some(isInside)) continue;
    if (!isTouch || !hasControlNear(x, y)) return { x, y, target };
    nearControl ??= { x, y, target };
  }
  return nearControl;
}

function hasControlNear(x: number, y: number): boolean {
  const offsets = [-FINGER, 0, FINGER];
  const round = offsets.flatMap((dx) => offsets.map((dy) => elementAt(x + dx, y + dy)));
  return round.some((each) => each && reactsToPress(each));
}

function isNative(element: Element): boolean {
  return element.localName === "dialog";
}

/** From the bottom corner, where pages are emptiest. */
function* viewportPoints(): Generator<[x: number, y: number]> {
  const { clientWidth, clientHeight } = document.documentElement;
  for (const inset of INSETS) {
    const along = (size: number, at: number): number => Math.round(inset + ((size - 2 * inset) * at) / GRID);
    for (let row = GRID; row >= 0; row--) {
      for (let column = 0; column <= GRID; column++) yield [along(clientWidth, column), along(clientHeight, row)];
    }
  }
}
