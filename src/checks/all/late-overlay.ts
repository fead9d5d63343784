import type { Check } from "../check";
import { expectOutlives } from "../expect";
import { middleOf } from "../input/aim";
import { MODALS } from "../kinds";
import { failed } from "../verdict";

export const lateOverlay: Check<"late-overlay"> = {
  id: "late-overlay",
  rule: 8,
  title: "An overlay added to the page, such as a password manager's, can be pressed and leaves it open",
  kinds: MODALS,
  faultOf: [],
  turn: "shares",
  guidance: {
    problem: "An overlay that is added later cannot be used",
    hurts: "Users of password managers and other extensions, whose menus open over its fields.",
    repeat: "Open a password manager's menu over it, and click that.",
    fix: "Leave usable, and count as inside, whatever is added to the body while it is open.",
  },
  async run(context) {
    const overlay = context.probes.addOver(await context.popup.open());
    if (!(await context.until(() => middleOf(overlay).target === overlay)))
      return failed("The pointer cannot reach the overlay");
    return expectOutlives(context, () => context.user.click(overlay));
  },
};
