import { focused } from "../../observe/tree";
import type { Check } from "../check";
import { expectCloses } from "../expect";
import { settle } from "../input/waiting";
import { LIGHT } from "../kinds";
import { doesNotApply } from "../verdict";

export const focusOut: Check<"focus-out"> = {
  id: "focus-out",
  rule: 7,
  title: "It closes when code moves the focus out of it",
  kinds: LIGHT,
  faultOf: [],
  appliesTo: ({ setup }) => setup.closesOnOutside,
  guidance: {
    problem: "It stays open when code moves the focus away",
    hurts: "Keyboard users: it may hide the control that now has the focus.",
    repeat: "Call focus() on a control outside it.",
    fix: "Close it when the focus arrives outside it and its trigger.",
  },
  async run(context) {
    const { popup, probes } = context;
    const button = probes.addToPage("button", await popup.trigger());
    await popup.open();
    await settle();
    button.focus({ preventScroll: true });
    await settle();
    const isHeld = focused() !== button && (await popup.settled());
    return isHeld ? doesNotApply("the popup holds on to the focus") : expectCloses(context);
  },
};
