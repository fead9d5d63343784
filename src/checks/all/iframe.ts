import type { Check } from "../check";
import { expectClosesOnPress } from "../expect";
import { LIGHT } from "../kinds";

export const iframe: Check<"iframe"> = {
  id: "iframe",
  rule: 3,
  title: "A press in an iframe closes it",
  refines: "outside",
  needsRealInput: true,
  kinds: LIGHT,
  faultOf: [],
  appliesTo: ({ setup }) => setup.closesOnOutside,
  guidance: {
    problem: "It misses a press in an iframe",
    hurts: "Anyone who goes on to an embedded video or map: it stays open.",
    repeat: "Click in an iframe outside it.",
    fix: "On the window's blur, close it if an iframe now has the focus.",
  },
  async run(context) {
    // A frame with no source is ready at once, and no content security policy refuses it.
    return expectClosesOnPress(context, context.probes.addToPage("iframe", await context.popup.trigger()));
  },
};
