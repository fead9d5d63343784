import { controlOf } from "../../observe/controls";
import { hasLayout, isAnimating } from "../../observe/on-screen";
import { elementAt, holds, isElement, lineOf, matches } from "../../observe/tree";
import { describeElement } from "./describe";
import type { Driver, Spot } from "./driver";
import { nextFrame, poll } from "./waiting";

export type { Spot };

export class CannotReach extends Error {}

/** The middle first, then towards the edges, as fractions of a box. */
const FRACTIONS = [0.5, 0.25, 0.75, 0.08, 0.92];

/** A point at which a pointer meets `element` as the page is now, and whose target passes `accept`. */
export function spotOn(element: Element, accept: (target: Element) => boolean = () => true): Spot | undefined {
  const { clientWidth, clientHeight } = document.documentElement;
  for (const box of element.getClientRects()) {
    const [left, top] = [Math.max(box.left, 0), Math.max(box.top, 0)];
    const [width, height] = [Math.min(box.right, clientWidth) - left, Math.min(box.bottom, clientHeight) - top];
    if (width <= 0 || height <= 0) continue;
    for (const down of FRACTIONS) {
      for (const across of FRACTIONS) {
        const [x, y] = [Math.floor(left + width * across), Math.floor(top + height * down)];
        const target = elementAt(x, y);
        if (target && standsFor(target, element) && accept(target)) return { x, y, target };
      }
    }
  }
  return undefined;
}

/** The middle of `element`, and whatever a pointer meets there, which may be something that covers it. */
export function middleOf(element: Element): Spot {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.floor(left + width / 2), Math.floor(top + height / 2)];
  return { x, y, target: elementAt(x, y) ?? document.documentElement };
}

function standsFor(target: Element, element: Element): boolean {
  if (holds(element, target) || target.closest("label")?.control === element) return true;
  // A disabled item often lets the pointer through, and a test may well want to press it.
  return getComputedStyle(element).pointerEvents === "none" && holds(target, element) && !element.closest("[inert]");
}

export function bestSpotOn(element: Element): Spot | undefined {
  const isBare = (target: Element): boolean => controlOf(target) === controlOf(element);
  // A press on a row is not one on the button that happens to be in its middle.
  if (matches(element, "tr, [role=row]")) return spotOn(element, isBare) ?? spotOn(element);
  const { width, height } = element.getBoundingClientRect();
  // A select that takes no text keeps a field of no size, for the focus. A person presses the frame round it.
  const isToken = matches(element, "input[role=combobox]") && width * height < 4 && element.checkVisibility();
  return spotOn((isToken && lineOf(element).find(({ clientWidth }) => clientWidth > 16)) || element);
}

/** Waits until `element` has stopped moving, scrolls to it if need be, and finds a point that hits it. */
export async function aimAt(
  element: Element,
  gesture: string,
  { until = poll, frame = nextFrame }: Partial<Driver> = {},
): Promise<Spot> {
  if (!isElement(element)) throw new TypeError(`${gesture} needs an element, but got ${String(element)}.`);
  if (element.isConnected && !hasLayout()) return { x: 0, y: 0, target: element };
  const position = (): string => JSON.stringify(element.getBoundingClientRect());
  let last = position();
  let spot: Spot | undefined;
  await frame();
  await until(() => {
    const before = last;
    last = position();
    if (!element.isConnected) return true;
    if (last !== before || isAnimating(element)) return false;
    spot = bestSpotOn(element);
    if (spot) return true;
    element.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
    last = position();
    return false;
  });
  if (!spot) throw new CannotReach(`${gesture} cannot reach ${describeElement(element)}: ${obstacleTo(element)}.`);
  return spot;
}

function obstacleTo(element: Element): string {
  if (!element.isConnected) return "it is no longer in the document";
  const { left, top, width, height } = element.getBoundingClientRect();
  if (width === 0 || height === 0) return "it has no size";
  if (element.closest("[inert]")) return "it is inert, as the page is behind a modal";
  if (spotOn(element)) return "it never stops moving";
  const cover = elementAt(left + width / 2, top + height / 2);
  return cover ? `the pointer meets ${describeElement(cover)} instead` : "it is outside the viewport";
}
