import { closest } from "../../observe/tree";
import { DIALOG, type Check } from "../check";
import { closingBy } from "../closings";
import { middleOf } from "../input/aim";
import { KINDS, MODALS } from "../kinds";
import { canPress } from "../spots";
import { doesNotApply, failed, PASSED } from "../verdict";
import { WAYS } from "../ways-out";

const HIDDEN = "[inert],[aria-hidden=true]";

export const inertPage: Check<"inert-page"> = {
  id: "inert-page",
  rule: 8,
  title: "The page behind it is out of reach of the pointer and of screen readers",
  kinds: MODALS,
  faultOf: KINDS,
  guidance: {
    problem: "The page behind it is still within reach",
    hurts: "Screen reader users, who read on into the page behind as if there were no dialog.",
    repeat: "Read past its end with a screen reader.",
    fix: 'Use <dialog> with showModal(), or give it aria-modal="true" and make the rest of the page inert.',
    standard: DIALOG,
  },
  async run(context) {
    const { popup, probes } = context;
    const trigger = (await popup.triggerIfAny()) ?? null;
    const button = trigger && probes.addToPage("button", trigger);
    const box = await popup.open();
    const pressable = "A button in the page can still be pressed";
    if (trigger && canPress(trigger, box)) {
      if (!closest(box, "[aria-modal=true]") || (await closingBy(WAYS.outside, context)).result !== "closed")
        return failed(pressable);
      return {
        ...doesNotApply("it has no backdrop, and a press on the page closes it, as a date picker's may"),
        differs: pressable,
      };
    }
    const isUnread = (): unknown =>
      closest(button, HIDDEN) ??
      closest(trigger, HIDDEN) ??
      closest(box, ":modal,[aria-modal=true]") ??
      box.querySelector("[aria-modal=true]");
    if (await context.until(isUnread)) {
      // One that was added last is drawn over a backdrop that has no z-index, as the page's own are not.
      return button && middleOf(button).target === button ? { ...PASSED, differs: pressable } : PASSED;
    }
    if (!trigger) return doesNotApply("it came with the page, which may have nothing else in it");
    return failed("The page is neither inert nor aria-hidden, and the popup has no aria-modal");
  },
};
