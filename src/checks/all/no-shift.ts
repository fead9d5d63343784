import type { Check } from "../check";
import { MODALS } from "../kinds";
import { failed, PASSED } from "../verdict";

export const noShift: Check<"no-shift"> = {
  id: "no-shift",
  rule: 8,
  title: "Opening it does not shift the page's layout",
  kinds: MODALS,
  faultOf: [],
  appliesTo: ({ popup }) => !!popup.spec.trigger,
  guidance: {
    problem: "Opening it shifts the page",
    hurts: "Anyone whose scrollbars take room: the page jumps sideways.",
    repeat: "Watch a long page as it opens.",
    fix: "Make up for the hidden scrollbar with padding, or with scrollbar-gutter: stable.",
  },
  async run({ popup, probes }) {
    const line = probes.showPageScrollbar();
    const before = line.getBoundingClientRect();
    await popup.open();
    const after = line.getBoundingClientRect();
    const shift = Math.max(Math.abs(after.left - before.left), Math.abs(after.right - before.right));
    return shift < 1 ? PASSED : failed(`The page's content moved by ${Math.round(shift)} px`);
  },
};
