import type { Check } from "../check";
import { closeBy } from "../closings";
import { STILL_THERE } from "../expect";
import { KINDS } from "../kinds";
import { doesNotApply, failed, PASSED } from "../verdict";
import { WAYS } from "../ways-out";

export const hoverOut: Check<"hover-out"> = {
  id: "hover-out",
  rule: 1,
  title: "It closes when the pointer has left it and its trigger",
  kinds: ["tooltip"],
  faultOf: KINDS,
  pictures: { after: "Still open when the pointer has left" },
  appliesTo: ({ popup }) => popup.spec.gesture === "hover",
  guidance: {
    problem: "It stays when the pointer has left",
    hurts: "Mouse users: it goes on covering the page.",
    repeat: "Move the pointer away from it and its trigger.",
    fix: "Close it on pointerleave of both the trigger and the box.",
  },
  async run(context) {
    const { result } = await closeBy(WAYS.leave, context, context.setup.timeout);
    if (result === "closed") return PASSED;
    if (result === "no such way") return doesNotApply("there is no blank place for the pointer to go to");
    return context.popup.spec.isHoverMenu
      ? doesNotApply("a menu may stay open when the pointer has left")
      : failed(STILL_THERE);
  },
};
