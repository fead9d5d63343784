import type { Check } from "../check";
import { expectClosesOnPress } from "../expect";
import { LIGHT } from "../kinds";

export const disabledTarget: Check<"disabled-target"> = {
  id: "disabled-target",
  rule: 3,
  title: "A press on a disabled button closes it",
  refines: "outside",
  needsRealInput: true,
  kinds: LIGHT,
  faultOf: [],
  appliesTo: ({ setup }) => setup.closesOnOutside,
  guidance: {
    problem: "It misses a press on a disabled button",
    hurts: "Anyone who happens to press one: it stays open.",
    repeat: "Click a disabled button outside it.",
    fix: "Listen for pointerdown on the window, in the capture phase.",
  },
  async run(context) {
    const button = context.probes.addToPage("button", await context.popup.trigger());
    button.disabled = true;
    return expectClosesOnPress(context, button);
  },
};
