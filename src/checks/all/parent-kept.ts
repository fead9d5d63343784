import type { Check } from "../check";
import { closingBy, plainWaysOut } from "../closings";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { failed, PASSED } from "../verdict";

export const parentKept: Check<"parent-kept"> = {
  id: "parent-kept",
  title: "Closing it leaves the popup that holds it as it was",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  turn: "last",
  appliesTo: ({ setup }) => !!setup.parent,
  guidance: {
    problem: "Closing it spoils the popup that holds it",
    hurts: "Anyone who goes on in the outer popup: the page scrolls behind it, or it no longer answers.",
    repeat: "Close it, and use the popup that is still open.",
    fix: "Count the open modals, and lift the lock only when the last one closes. Undo only what this popup did.",
  },
  async run(context) {
    for (const way of plainWaysOut(context)) {
      const { harmToParent } = await closingBy(way, context);
      const repeat = `${way.step} Then use the popup that is still open, and turn the wheel over the page.`;
      if (harmToParent)
        return failed(`${harmToParent} after ${way.words}, while the popup that holds it is open`, { repeat });
    }
    return PASSED;
  },
};
