import { describe } from "../../observe/names";
import { isOnScreen } from "../../observe/on-screen";
import { matches } from "../../observe/tree";
import type { Check } from "../check";
import { KINDS, LIGHT } from "../kinds";
import { DISABLED, isGone, isPressable } from "../parts";
import { doesNotApply, failed, PASSED } from "../verdict";

export const orphaned: Check<"orphaned"> = {
  id: "orphaned",
  title: "It closes when its trigger is disabled or removed",
  kinds: [...LIGHT, "tooltip"],
  faultOf: KINDS,
  turn: "last",
  pictures: { after: "Still open without its trigger" },
  appliesTo: ({ popup, setup }) => !!setup.remover || (popup.is("tooltip") && popup.spec.gesture === "hover"),
  guidance: {
    problem: "It outlives its trigger",
    hurts: "Everyone: it stays over the page, with nothing to close it.",
    repeat: "Do what disables or removes its trigger.",
    fix: "Close it when its trigger unmounts or is disabled. Such a trigger sends no pointerleave and no blur.",
  },
  async run(context) {
    const { popup, setup, user, notes } = context;
    if (notes.failed.includes("hover-out")) return doesNotApply("hover-out already fails");
    await popup.open();
    const trigger = await popup.trigger();
    const control = setup.remover ? await setup.remover.find() : trigger;
    if (
      !control ||
      matches(control, `${DISABLED}, a[href], select, input[type=file]`) ||
      !isPressable(control, context.driver)
    )
      return doesNotApply("nothing was found that takes its trigger away");
    const name = describe(control);
    await user.click(control);
    if (!(await context.until(() => isGone(trigger), setup.watch)))
      return doesNotApply("nothing was found that takes its trigger away");
    if (popup.is("tooltip")) await user.unhover(trigger);
    if (await popup.closes()) return PASSED;
    const repeat = `Click ${name}${popup.is("tooltip") ? ", and move the pointer away" : ""}.`;
    return failed(`Its trigger is ${isOnScreen(trigger) ? "disabled" : "gone"}, and it is still on screen`, { repeat });
  },
};
