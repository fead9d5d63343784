import { holds } from "../../observe/tree";
import { ON_HOVER, type Check } from "../check";
import { expectCloses } from "../expect";
import { expectFocus } from "../focus";
import { tabStopsIn } from "../tab-stops";
import { doesNotApply, failed, PASSED } from "../verdict";

export const keyboardFocus: Check<"keyboard-focus"> = {
  id: "keyboard-focus",
  rule: 7,
  title: "It opens when Tab reaches its trigger, and closes when the focus leaves",
  kinds: ["tooltip"],
  faultOf: [],
  // Only a real key makes the focus visible.
  needsRealInput: true,
  guidance: {
    problem: "It does not come and go with the keyboard's focus",
    hurts: "Keyboard users, who never see it or cannot be rid of it.",
    repeat: "Tab on to its trigger, and off again.",
    fix: "Open it on the trigger's focus, and close it on blur.",
    standard: ON_HOVER,
  },
  async run(context) {
    const { popup, probes, user } = context;
    const trigger = await popup.trigger();
    if (tabStopsIn(trigger, true).length === 0)
      return { ...doesNotApply("its trigger cannot take the focus"), differs: "Tab never reaches its trigger" };
    await user.unhover(trigger);
    probes.addBefore(trigger).focus();
    await user.press("Tab");
    const arrival = await expectFocus(context, "on the trigger", (element) => holds(trigger, element));
    if (arrival !== PASSED) return arrival;
    if (!(await popup.opens())) return failed("The popup did not open");
    await user.press("Shift+Tab");
    return expectCloses(context);
  },
};
