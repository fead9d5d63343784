import { wcag, type Check } from "../check";
import { expectOutlivesDrag } from "../expect";
import { ALL_BUT_TOOLTIPS } from "../kinds";

export const dragIn: Check<"drag-in"> = {
  id: "drag-in",
  rule: 2,
  title: "A drag from outside to inside leaves it open",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: [],
  turn: "shares",
  refines: "inside",
  guidance: {
    problem: "It closes as soon as a press begins outside",
    hurts: "People with a tremor, who cannot take a stray press back by sliding on to it.",
    repeat: "Press outside it, drag inside, and let go.",
    fix: "Close when the press ends, and only if it ends outside too.",
    standard: wcag("2.5.2 Pointer Cancellation", "pointer-cancellation"),
  },
  run: (context) => expectOutlivesDrag(context, "in"),
};
