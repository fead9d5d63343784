import type { Check } from "../check";
import type { Context } from "../context";
import { expectCloses } from "../expect";
import { KINDS } from "../kinds";
import { openBoth } from "../nesting";
import { blankOutside } from "../spots";
import { failed, PASSED } from "../verdict";

export const childOutside: Check<"child-outside"> = {
  id: "child-outside",
  rule: 4,
  title: (context) => `A press outside both closes ${closesWithChild(context) ? "both" : "only its child"}`,
  kinds: KINDS,
  faultOf: [],
  with: "child",
  appliesTo: ({ setup }) => !!setup.child?.closesOnOutside,
  guidance: {
    problem: "A press outside it and its child closes the wrong ones",
    hurts: "Mouse and touch users, who need a second press or lose more than they meant to.",
    repeat: "Click outside both.",
    fix: "Keep a stack of open popups, and close from the top down as far as the first modal.",
  },
  async run(context) {
    const { child, box, childBox } = await openBoth(context);
    await context.user.pressAt(await blankOutside(context, childBox, box));
    if (!(await child.closes())) return failed("The child is still on screen");
    if (closesWithChild(context)) return expectCloses(context);
    return (await context.popup.stays()) ? PASSED : failed("The popup closed");
  },
};

/** The press stops at a modal, which it closes only if nothing but a tooltip was above it. */
function closesWithChild({ popup, child, setup }: Context): boolean {
  return setup.closesOnOutside && !child?.isModal && (!popup.isModal || !!child?.is("tooltip"));
}
