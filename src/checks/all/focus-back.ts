import { FOCUS_ORDER, type Check } from "../check";
import { closingBy, plainWaysOut } from "../closings";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { tabStopsFor } from "../tab-stops";
import { doesNotApply, failed, PASSED } from "../verdict";

export const focusBack: Check<"focus-back"> = {
  id: "focus-back",
  rule: 7,
  title: "The focus returns on closing",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  turn: "last",
  guidance: {
    problem: "The focus is lost when it closes",
    hurts: "Keyboard and screen reader users, who must find their place again from the top of the page.",
    repeat: "Move the focus into it, close it, and see where the focus is.",
    fix: "Remember what had the focus when it opened, and focus that again when it closes.",
    standard: FOCUS_ORDER,
  },
  async run(context) {
    const { popup, setup } = context;
    if (!setup.isStrict && tabStopsFor(await popup.trigger()).length === 0)
      return doesNotApply("its trigger cannot take the focus");
    let verdict = doesNotApply("it has no way of closing after which the focus is owed");
    for (const way of plainWaysOut(context)) {
      if (way.id === "trigger" || (way.id === "outside" && !popup.isModal)) continue;
      const { focus } = await closingBy(way, context);
      if (!focus) continue;
      const seen = `The focus is on ${focus.where}, not on the trigger, after ${way.words}`;
      const repeat = `Move the focus into it. ${way.step} See where the focus is.`;
      if (!focus.isOnTrigger && focus.isLost) return failed(seen, { repeat });
      // The trigger may have gone or been drawn anew, and an app may move the focus on purpose.
      if (!verdict.differs) verdict = focus.isOnTrigger ? PASSED : { ...PASSED, differs: seen };
    }
    return verdict;
  },
};
