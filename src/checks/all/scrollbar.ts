import type { Check } from "../check";
import { expectOutlives } from "../expect";
import { LIGHT } from "../kinds";
import { pageScrollbarWidth } from "../probes";
import { doesNotApply } from "../verdict";

export const scrollbar: Check<"scrollbar"> = {
  id: "scrollbar",
  rule: 2,
  title: "A press on the page's scrollbar leaves it open",
  needsRealInput: true,
  kinds: LIGHT,
  faultOf: [],
  appliesTo: ({ setup }) => setup.closesOnOutside,
  guidance: {
    problem: "A press on the page's scrollbar closes it",
    hurts: "Mouse users who scroll to see the rest of it.",
    repeat: "Press the page's scrollbar.",
    fix: "Ignore a press whose position is beyond its target's clientWidth or clientHeight.",
  },
  async run(context) {
    const page = document.documentElement;
    context.probes.showPageScrollbar();
    await context.popup.open();
    if (pageScrollbarWidth() === 0 || /hidden|clip/.test(getComputedStyle(page).overflowY))
      return doesNotApply("the popup hides the page's scrollbar");
    const thumbMiddle = ((scrollY + page.clientHeight / 2) / page.scrollHeight) * page.clientHeight;
    const spot = { x: Math.floor(innerWidth - pageScrollbarWidth() / 2), y: Math.floor(thumbMiddle), target: page };
    return expectOutlives(context, () => context.user.pressAt(spot));
  },
};
