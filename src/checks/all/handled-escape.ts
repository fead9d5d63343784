import type { Check } from "../check";
import { expectOutlives } from "../expect";
import { focusedField } from "../focus";
import { MODALS } from "../kinds";

export const handledEscape: Check<"handled-escape"> = {
  id: "handled-escape",
  rule: 5,
  title: "An Escape that a field inside has used, with preventDefault(), leaves it open",
  kinds: [...MODALS, "popover"],
  faultOf: [],
  turn: "shares",
  appliesTo: ({ setup }) => setup.closesOnEscape,
  guidance: {
    problem: "It closes on an Escape that a field has used",
    hurts: "Keyboard users of a field inside it that has its own use for Escape.",
    repeat: "Press Escape in a field that calls preventDefault() on it.",
    fix: "Ignore a keydown whose defaultPrevented is true.",
  },
  async run(context) {
    const field = await focusedField(context);
    field.addEventListener("keydown", (event) => event.preventDefault(), { once: true });
    return expectOutlives(context, () => context.user.press("Escape"));
  },
};
