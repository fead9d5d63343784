import type { Check } from "../check";
import { closeBy } from "../closings";
import { STILL_THERE } from "../expect";
import { KINDS } from "../kinds";
import { isTextField } from "../parts";
import { doesNotApply, failed, markOn, PASSED } from "../verdict";
import { declaresThatItStays, WAYS } from "../ways-out";

export const trigger: Check<"trigger"> = {
  id: "trigger",
  rule: 1,
  title: "A second press on its trigger closes it, and does not open it again",
  kinds: ["popover", "menu", "dropdown", "combobox"],
  faultOf: KINDS,
  awaitsServer: true,
  modes: ["phone", "reduced motion"],
  pictures: { after: "Still open after a second press on its trigger" },
  appliesTo: ({ popup, setup }) =>
    popup.spec.gesture === "click" && !popup.spec.open && !(setup.isStrict && popup.is("combobox")),
  guidance: {
    problem: "Its trigger cannot close it",
    hurts: "Mouse and touch users, for whom a second press is the natural way to put it away.",
    repeat: "Click its trigger again.",
    fix: "Make the trigger toggle, and have the handler for outside presses, or for blur, leave a press on the trigger alone.",
  },
  async run(context) {
    const box = await context.popup.open();
    const trigger = await context.popup.trigger();
    if (isTextField(trigger)) return doesNotApply("its trigger is a text field, where a press places the caret");
    if (declaresThatItStays(box, "outside")) return doesNotApply("its markup says that only its own controls close it");
    const { result, cameBack } = await closeBy(WAYS.trigger, context, context.setup.timeout);
    if (result === "no such way") return doesNotApply("its trigger goes, or is covered, when it opens");
    if (result === "closed") return PASSED;
    return failed(cameBack ? "The popup closed, but opened again" : STILL_THERE, {
      marks: [markOn(trigger, "Its trigger")],
    });
  },
};
