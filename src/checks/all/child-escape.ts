import type { Check } from "../check";
import { KINDS } from "../kinds";
import { openBoth } from "../nesting";
import { cannotTell, doesNotApply, failed, PASSED } from "../verdict";
import { ignoresSimulatedInput } from "../ways-out";

export const childEscape: Check<"child-escape"> = {
  id: "child-escape",
  rule: 5,
  title: "Escape closes only its child",
  kinds: KINDS,
  faultOf: KINDS,
  with: "child",
  pictures: { before: "Both open", after: "Both closed by one Escape" },
  guidance: {
    problem: "One Escape closes it together with its child",
    hurts: "Keyboard users, who meant to close a list and lose the whole form.",
    repeat: "Press Escape.",
    fix: "Let only the top layer answer: the inner one calls preventDefault(), and the outer one ignores such an Escape.",
  },
  async run(context) {
    const { popup, user } = context;
    const { child, childBox } = await openBoth(context);
    if (ignoresSimulatedInput(context, childBox)) return cannotTell("needs real input");
    await user.press("Escape");
    const hasChildClosed = await child.closes();
    if (await popup.stays())
      return hasChildClosed
        ? PASSED
        : { ...doesNotApply("Escape closes neither"), differs: "The child is still on screen" };
    const isOneMenu = popup.is("menu", "context-menu") && child.is("menu");
    if (!isOneMenu && !child.is("tooltip")) return failed("The popup closed");
    const why = `both close, which is a common design for a ${isOneMenu ? "submenu" : "tooltip"}`;
    return { ...doesNotApply(why), differs: "The popup closed" };
  },
};
