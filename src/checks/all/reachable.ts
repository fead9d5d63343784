import { controlOf } from "../../observe/controls";
import { coversViewport } from "../../observe/dom/shapes";
import { holds } from "../../observe/tree";
import { wcag, type Check } from "../check";
import { spotOn } from "../input/aim";
import { describeElement } from "../input/describe";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { openingOf, piecesOf, roomToScroll, surroundingsOf, windowRect, type Piece } from "../layout";
import { isLocked } from "../page-state";
import { cannotTell, failed, markOn, PASSED } from "../verdict";

export const reachable: Check<"reachable"> = {
  id: "reachable",
  title: "Scrolling brings each part of it into view",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  turn: "looks",
  refines: "visible",
  modes: ["phone"],
  pictures: { after: "Open, and scrolled as far as it goes" },
  guidance: {
    problem: "Part of it cannot be scrolled into view",
    hurts: "Everyone with a small window, or who zooms: they cannot finish what they began.",
    repeat: "Try to scroll to its top and to its end.",
    fix: "Give it a max-height that fits the window, with overflow-y: auto. Centre it with margin: auto, which never pushes its top out of reach.",
    standard: wcag("1.4.10 Reflow", "reflow"),
  },
  async run(context) {
    const { popup, driver, user } = context;
    const box = await popup.open();
    const pieces = piecesOf(box);
    const lost =
      pieces.findLast((piece) => controlOf(piece.element) && outOfReach(piece, box)) ??
      pieces.find((piece) => outOfReach(piece, box)?.isByWindow);
    const obstacle = lost && outOfReach(lost, box);
    if (!lost || !obstacle) return PASSED;
    // Some lists scroll by script, under overflow: hidden.
    if (!driver.send && !obstacle.isByWindow) return cannotTell("needs real input");
    // A list may scroll only while the pointer is on it.
    const pane = surroundingsOf(lost.element).clippers.find((each) => holds(box, each));
    const spot = (pane && spotOn(pane)) ?? spotOn(box);
    const top = (): number => lost.element.getBoundingClientRect().top;
    const before = top();
    if (driver.send && spot) await user.wheel(spot, obstacle.side === "below" ? 5000 : -5000);
    await context.until(() => false, context.setup.watch);
    const now = piecesOf(box).find(({ element }) => element === lost.element);
    if (!now || !outOfReach(now, box) || (!obstacle.isByWindow && top() !== before)) return PASSED;
    const what = describeElement(controlOf(lost.element) ?? lost.element);
    const where = obstacle.isByWindow ? "the window" : "the edge of its box";
    return failed(`${what} lies ${obstacle.side} ${where}, and no scrolling brings it into view`, {
      marks: [markOn(box, "The whole popup")],
    });
  },
};

function outOfReach(
  { element, rect }: Piece,
  box: Element,
): { side: "above" | "below"; isByWindow: boolean } | undefined {
  const { clippers, isFixed } = surroundingsOf(element);
  const page = isFixed || isLocked() ? null : document.scrollingElement;
  // The highest and the lowest that its middle can be brought to.
  let [highest, lowest] = [rect.y + rect.height / 2, rect.y + rect.height / 2];
  for (const clipper of [...clippers, undefined]) {
    const scroller = clipper ?? page;
    const { up, down } = scroller ? roomToScroll(scroller) : { up: 0, down: 0 };
    const opening = clipper ? openingOf(clipper) : windowRect();
    // A folded section, a clamped paragraph and a carousel hide things on purpose.
    const isOnPurpose = clipper && holds(box, clipper) && opening.height < box.getBoundingClientRect().height / 2;
    if (rect.right <= opening.left || rect.left >= opening.right) return undefined;
    const side = highest - down > opening.bottom ? "below" : lowest + up < opening.top ? "above" : undefined;
    if (side) return isOnPurpose ? undefined : { side, isByWindow: !clipper || coversViewport(clipper) };
    [highest, lowest] = [Math.max(highest - down, opening.top), Math.min(lowest + up, opening.bottom)];
  }
  return undefined;
}
