import { gap } from "../../observe/dom/shapes";
import { ON_HOVER, type Check } from "../check";
import { expectOutlives } from "../expect";
import { middleOf, spotOn } from "../input/aim";
import { KINDS } from "../kinds";
import { doesNotApply, type Point } from "../verdict";

export const hoverIn: Check<"hover-in"> = {
  id: "hover-in",
  rule: 1,
  title: "The pointer can move on to it",
  kinds: ["tooltip"],
  faultOf: KINDS,
  pictures: { before: "Open", after: "Gone when the pointer moves on to it", marks: "before" },
  appliesTo: ({ popup }) => popup.spec.gesture === "hover",
  guidance: {
    problem: "It closes when the pointer moves on to it",
    hurts: "People who zoom, and must move the pointer over it to read it.",
    repeat: "Move the pointer from its trigger on to it.",
    fix: "Keep it open while the pointer is on it, and close it after a short delay.",
    standard: ON_HOVER,
  },
  async run(context) {
    const { popup, driver } = context;
    const box = await popup.open();
    const trigger = await popup.trigger();
    const [from, to] = [middleOf(trigger), spotOn(box) ?? middleOf(box)];
    if (to.x < 0 || to.y < 0 || to.x >= innerWidth || to.y >= innerHeight) return doesNotApply("it is off the screen");
    const isOver = (element: Element, { x, y }: Point): boolean =>
      gap(element.getBoundingClientRect(), new DOMRect(x, y)) === 0;
    // A hand crosses whatever lies between the two, and is there for an instant.
    const line = Array.from({ length: 40 }, (_, at) => ({
      x: Math.round(from.x + ((to.x - from.x) * at) / 40),
      y: Math.round(from.y + ((to.y - from.y) * at) / 40),
    }));
    const between = line.filter((point) => !isOver(trigger, point) && !isOver(box, point));
    const crossing = between[Math.floor(between.length / 2)];
    const move = async (): Promise<void> => {
      const hands = await driver.hands();
      if (crossing && driver.send && !context.setup.isStrict) await driver.send([{ type: "move", ...crossing }]);
      await hands.move(to);
    };
    return expectOutlives(context, move, [
      { label: "The pointer's way", from: { x: from.x, y: from.y }, to: { x: to.x, y: to.y } },
    ]);
  },
};
