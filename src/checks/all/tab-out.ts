import { focused, holds } from "../../observe/tree";
import { wcag, type Check } from "../check";
import { expectCloses } from "../expect";
import { settle } from "../input/waiting";
import { LIGHT } from "../kinds";
import { tabStopsIn } from "../tab-stops";
import { doesNotApply } from "../verdict";

export const tabOut: Check<"tab-out"> = {
  id: "tab-out",
  rule: 7,
  title: "It closes when Tab takes the focus out of it",
  kinds: LIGHT,
  faultOf: [],
  appliesTo: ({ setup }) => setup.closesOnOutside,
  guidance: {
    problem: "It stays open when Tab leaves it",
    hurts: "Keyboard users: it may hide the control that now has the focus.",
    repeat: "Press Tab until the focus has left it.",
    fix: "Close it when the focus arrives outside it and its trigger.",
    standard: wcag("2.4.11 Focus Not Obscured", "focus-not-obscured-minimum"),
  },
  async run(context) {
    const { popup, probes, user } = context;
    const trigger = await popup.trigger();
    // Without these, Tab might have nowhere to go but the browser's own controls.
    probes.addToPage("button", trigger);
    probes.addEnds();
    const box = await popup.open();
    await settle();
    if (popup.is("popover")) tabStopsIn(box).at(-1)?.focus();
    await user.press("Tab");
    const isHeld = holds(box, focused()) || holds(trigger, focused());
    return isHeld && (await popup.settled()) ? doesNotApply("the popup holds on to the focus") : expectCloses(context);
  },
};
