import { holds } from "../../observe/tree";
import { FOCUS_ORDER, type Check } from "../check";
import { expectFocus, insideOf, mayKeepFocus } from "../focus";
import { ALL_BUT_TOOLTIPS, MODALS } from "../kinds";

export const focusIn: Check<"focus-in"> = {
  id: "focus-in",
  rule: 7,
  title: (context) => (mayKeepFocus(context) ? "The focus moves in, or stays on its control" : "The focus moves in"),
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: MODALS,
  turn: "looks",
  pictures: { after: "Open, with the focus outside it", showsFocus: true },
  guidance: {
    problem: "The focus does not move into it",
    hurts: "Keyboard and screen reader users, who are left in the page behind and may not know that it opened.",
    repeat: "See where the focus is.",
    fix: 'Focus its first control when it opens, or the box itself with tabindex="-1".',
    standard: FOCUS_ORDER,
  },
  async run(context) {
    const box = await context.popup.open();
    const trigger = await context.popup.triggerIfAny();
    const isInside = insideOf(box, trigger);
    if (!mayKeepFocus(context)) return expectFocus(context, "in the popup", isInside);
    return expectFocus(
      context,
      "in the popup or on its control",
      (each) => isInside(each) || holds(trigger ?? null, each),
    );
  },
};
