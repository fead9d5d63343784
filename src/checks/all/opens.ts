import type { Check } from "../check";
import { KINDS } from "../kinds";
import { failed, PASSED } from "../verdict";

export const opens: Check<"opens"> = {
  id: "opens",
  title: "It opens, and outlives the gesture that opened it",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "looks",
  awaitsServer: true,
  modes: ["phone", "reduced motion"],
  guidance: {
    problem: "It does not open, or closes at once",
    hurts: "Everyone: it cannot be used.",
    repeat: "Wait a moment.",
    fix: "See that the trigger's handler runs once for a press or a tap, and that the handler for outside presses counts the trigger as inside.",
  },
  async run({ popup }) {
    if (await popup.settled()) return PASSED;
    if (!(await popup.tryToOpen()))
      return failed(`The popup did not open, or did not stay open. ${popup.spec.box.whyMissing()}`);
    return (await popup.stays()) ? PASSED : failed("The popup closed");
  },
};
