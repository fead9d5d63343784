import { areaOf, gap, isSheet, overlap } from "../../observe/dom/shapes";
import { isOnScreen } from "../../observe/on-screen";
import { lineOf } from "../../observe/tree";
import type { Check } from "../check";
import { KINDS, LIGHT } from "../kinds";
import { doesNotApply, failed, markOn, PASSED } from "../verdict";

const FARTHEST = 64;
const TALLEST_BAR = 160;
const MARGIN = 40;

export const anchored: Check<"anchored"> = {
  id: "anchored",
  title: "It opens beside its trigger",
  kinds: [...LIGHT, "tooltip"],
  faultOf: KINDS,
  turn: "looks",
  modes: ["phone"],
  pictures: { after: "Open" },
  guidance: {
    problem: "It opens far from its trigger",
    hurts: "Everyone, and most of all people who zoom, who never see that it opened.",
    repeat: "See where it is.",
    fix: "Measure the trigger when the popup opens, in the coordinates of the popup's own containing block. A transformed ancestor, or the page's scroll, changes those.",
  },
  async run({ popup }) {
    const box = await popup.open();
    const trigger = await popup.trigger();
    if (!isOnScreen(trigger)) return doesNotApply("its trigger goes when it opens");
    const own = box.getBoundingClientRect();
    const distance = gap(own, trigger.getBoundingClientRect());
    if (
      distance <= FARTHEST ||
      lineOf(trigger)
        .slice(1, 6)
        .some((frame) => hangsFrom(frame, box))
    )
      return PASSED;
    if (!popup.is("tooltip") && hasOwnPlace(own, popup.is("popover")))
      return doesNotApply("it has a place of its own in the window");
    const marks = [markOn(box, "The popup"), markOn(trigger, "Its trigger")];
    return failed(`It is ${Math.round(distance)} px from its trigger`, { marks });
  },
};

/** It may hang from the field or the bar that its trigger is part of. */
function hangsFrom(frame: Element, box: Element): boolean {
  const [own, outer] = [box.getBoundingClientRect(), frame.getBoundingClientRect()];
  const isAdjoining = gap(own, outer) <= MARGIN / 2 && overlap(own, outer) < areaOf(own) / 4;
  if (outer.height > TALLEST_BAR || !isAdjoining) return false;
  // A plain wrapper is as wide as the page, so touching it says nothing.
  const isDrawn = isSheet(frame) || outer.width < innerWidth * 0.6;
  return isDrawn || Math.abs(own.width - outer.width) < MARGIN;
}

/** A sheet along an edge, a dialog in the middle, or a panel in a corner. The top left one is where a lost popup lands. */
function hasOwnPlace({ left, top, right, bottom, width, height }: DOMRect, mayStandAlone: boolean): boolean {
  const [toRight, toBottom] = [document.documentElement.clientWidth - right, innerHeight - bottom];
  const isSide = height > innerHeight * 0.8 && Math.min(left, toRight) < MARGIN;
  const isBand = width > innerWidth * 0.8 && Math.min(top, toBottom) < MARGIN;
  const isCentred = Math.abs(left - toRight) < MARGIN && left >= 0;
  const isInCorner =
    (toRight < MARGIN && Math.min(top, toBottom) < 3 * MARGIN) || (left < MARGIN && toBottom < 3 * MARGIN);
  return isSide || isBand || isCentred || (mayStandAlone && isInCorner);
}
