import type { Check } from "../check";
import { STILL_THERE } from "../expect";
import { expectFocus } from "../focus";
import { settle } from "../input/waiting";
import { LIGHT } from "../kinds";
import { beside } from "../spots";
import { doesNotApply, failed } from "../verdict";

export const focusElsewhere: Check<"focus-elsewhere"> = {
  id: "focus-elsewhere",
  rule: 7,
  title: "A press on a field outside leaves the focus in that field",
  refines: "outside",
  kinds: LIGHT,
  faultOf: [],
  appliesTo: ({ setup }) => setup.closesOnOutside,
  guidance: {
    problem: "A press on a field outside does not leave the focus there",
    hurts: "Anyone who clicks the next field and starts to type.",
    repeat: "Click a text field outside it.",
    fix: "Hand the focus back to the trigger only if it would otherwise fall to the body.",
  },
  async run(context) {
    const { popup, probes, user } = context;
    const field = probes.addToPage("input", await popup.trigger());
    const spot = beside(field, await popup.open());
    if (spot.target !== field) return doesNotApply("the popup shields the page from the pointer");
    await user.pressAt(spot);
    if (!(await popup.closes())) return failed(STILL_THERE);
    await settle();
    return expectFocus(context, "in the field", (element) => element === field);
  },
};
