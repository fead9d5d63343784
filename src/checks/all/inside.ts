import type { Check } from "../check";
import { expectOutlives, pressMark } from "../expect";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { sparingPlainList } from "../plain-list";
import { blankInside } from "../spots";

export const inside: Check<"inside"> = {
  id: "inside",
  rule: 1,
  title: "A press inside leaves it open",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  turn: "shares",
  pictures: { before: "Open", after: "Closed by a press inside", marks: "before" },
  guidance: {
    problem: "A press inside closes it",
    hurts: "Anyone who misses a control by a little, or clicks its text, and so loses what they had entered.",
    repeat: "Click a blank place inside it.",
    fix: "Decide what is inside from event.composedPath() at pointerdown, and close only if the press was outside.",
  },
  run: (context) =>
    sparingPlainList(context, async (box) => {
      const spot = await blankInside(context, box);
      return expectOutlives(context, () => context.user.pressAt(spot), [pressMark(spot)]);
    }),
};
