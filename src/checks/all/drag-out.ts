import type { Check } from "../check";
import { expectOutlivesDrag } from "../expect";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { sparingPlainList } from "../plain-list";

export const dragOut: Check<"drag-out"> = {
  id: "drag-out",
  rule: 2,
  title: "A drag from inside to outside leaves it open",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  turn: "shares",
  refines: "inside",
  pictures: { before: "Open", after: "Closed by the drag", marks: "before" },
  guidance: {
    problem: "A drag that ends outside closes it",
    hurts: "Anyone who selects text or moves a slider and lets go past its edge, and most of all people with a tremor.",
    repeat: "Press on a blank place inside it, drag outside, and let go.",
    fix: "Close only if the press both began and ended outside: note where pointerdown was, and check that on click.",
  },
  run: (context) => sparingPlainList(context, () => expectOutlivesDrag(context, "out")),
};
