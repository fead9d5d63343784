import { gap } from "../../observe/dom/shapes";
import { holds } from "../../observe/tree";
import type { Check } from "../check";
import { middleOf, spotOn } from "../input/aim";
import { KINDS } from "../kinds";
import { roomToScroll, surroundingsOf } from "../layout";
import { isTextField } from "../parts";
import { doesNotApply, failed, markOn, PASSED } from "../verdict";

const SHORTEST_SCROLL = 24;

export const followsScroll: Check<"follows-scroll"> = {
  id: "follows-scroll",
  title: "It follows its trigger, or closes, when that scrolls",
  kinds: ["popover", "menu", "dropdown", "combobox", "tooltip"],
  faultOf: KINDS,
  refines: "anchored",
  needsRealInput: true,
  pictures: { before: "Open", after: "After a scroll" },
  guidance: {
    problem: "It stays behind when its trigger scrolls",
    hurts: "Anyone who scrolls while it is open: it floats over something that it has nothing to do with.",
    repeat: "Turn the wheel over the pane or the page that holds its trigger.",
    fix: "Listen for scroll on the window in the capture phase, so that panes count too, and place it again or close it.",
  },
  async run(context) {
    const { popup, user, probes } = context;
    const trigger = await popup.trigger();
    const { clippers, isFixed } = surroundingsOf(trigger);
    const scrollers = [...clippers, ...(isFixed ? [] : [document.scrollingElement ?? document.documentElement])];
    const panes = scrollers.filter((each) => roomToScroll(each).up + roomToScroll(each).down >= SHORTEST_SCROLL);
    if (panes.length === 0) return doesNotApply("nothing round its trigger scrolls");
    const box = await popup.open();
    const pane = panes.find((each) => !isTextField(trigger) || !hangsFrom(box, each));
    if (!pane) return doesNotApply("only its field's own frame scrolls");
    const rects = (): [DOMRect, DOMRect] => [box.getBoundingClientRect(), trigger.getBoundingClientRect()];
    const [boxBefore, before] = rects();
    if (gap(boxBefore, before) > 64) return doesNotApply("it has a place of its own in the window");
    const spot = spotOn(pane, (target) => !holds(box, target)) ?? middleOf(trigger);
    if (holds(box, spot.target)) return doesNotApply("it covers what would be scrolled");
    const { scrollTop } = pane;
    probes.afterwards(() => pane.scrollTo({ top: scrollTop, behavior: "instant" }));
    const { up, down } = roomToScroll(pane);
    // Libraries hold a popup inside the window, so its trigger is kept there too.
    const isDown = down >= SHORTEST_SCROLL && (before.top > 100 || up < SHORTEST_SCROLL);
    await user.wheel(spot, isDown ? Math.min(80, Math.max(before.bottom, SHORTEST_SCROLL)) : -80);
    const moved = rects()[1].top - before.top;
    const isBehind = (): boolean => Math.abs(rects()[0].top - boxBefore.top) < 2;
    if (await context.until(async () => !(await popup.shown()) || !isBehind())) return PASSED;
    if (Math.abs(moved) < SHORTEST_SCROLL) return doesNotApply("its trigger cannot be scrolled while it is open");
    const isAtEdge = Math.min(boxBefore.top, innerHeight - boxBefore.bottom) < 24;
    if (isAtEdge) return doesNotApply("the window's edge holds it in place");
    const marks = [markOn(box, "The popup"), markOn(trigger, "Its trigger")];
    return failed(`Its trigger moved by ${Math.round(Math.abs(moved))} px, and it stayed where it was`, { marks });
  },
};

/** The list of a field with many tags belongs to the frame in which they scroll, and rightly stays there. */
function hangsFrom(box: Element, pane: Element): boolean {
  const [list, frame] = [box.getBoundingClientRect(), pane.getBoundingClientRect()];
  const distance = Math.max(list.top - frame.bottom, frame.top - list.bottom);
  return distance >= -2 && distance <= 24 && list.left <= frame.left + 2 && list.right >= frame.right - 2;
}
