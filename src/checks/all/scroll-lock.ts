import type { Check } from "../check";
import { MODALS } from "../kinds";
import { blankOutside } from "../spots";
import { failed, PASSED } from "../verdict";

export const scrollLock: Check<"scroll-lock"> = {
  id: "scroll-lock",
  rule: 8,
  title: "The wheel does not scroll the page behind it",
  kinds: MODALS,
  faultOf: [],
  needsRealInput: true,
  guidance: {
    problem: "The page scrolls behind it",
    hurts: "Anyone who scrolls while it is open, and has lost their place when it closes.",
    repeat: "Turn the wheel over the backdrop of a long page.",
    fix: "Set overflow: hidden on the root element while it is open.",
  },
  async run(context) {
    context.probes.lengthenPage();
    const spot = await blankOutside(context, await context.popup.open());
    const before = scrollY;
    await context.user.wheel(spot, before > 0 ? -120 : 120);
    return (await context.until(() => scrollY !== before, context.setup.watch)) ? failed("The page scrolled") : PASSED;
  },
};
