import type { Check } from "../check";
import { expectClosesOnPress } from "../expect";
import { LIGHT } from "../kinds";

export const stoppedPress: Check<"stopped-press"> = {
  id: "stopped-press",
  rule: 3,
  title: "A press on something that stops its events closes it",
  refines: "outside",
  kinds: LIGHT,
  faultOf: [],
  appliesTo: ({ setup }) => setup.closesOnOutside,
  guidance: {
    problem: "It misses a press whose events are stopped",
    hurts: "Anyone who presses a widget that calls stopPropagation(): it stays open.",
    repeat: "Click something outside that stops its events.",
    fix: "Listen for pointerdown on the window, in the capture phase.",
  },
  async run(context) {
    const element = context.probes.addToPage("div", await context.popup.trigger());
    for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"])
      element.addEventListener(type, (event) => event.stopPropagation());
    return expectClosesOnPress(context, element);
  },
};
