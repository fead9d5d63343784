import type { Check } from "../check";
import type { Context } from "../context";
import { KINDS } from "../kinds";
import { failed, PASSED, type Verdict } from "../verdict";
import { close } from "../ways-out";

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
  async run(context) {
    const { popup } = context;
    if (popup.spec.gesture === "key") return opensByClick(context);
    if (await popup.settled()) return PASSED;
    if (!(await popup.tryToOpen()))
      return failed(`The popup did not open, or did not stay open. ${popup.spec.box.whyMissing()}`);
    return (await popup.stays()) ? PASSED : failed("The popup closed");
  },
};

async function opensByClick(context: Context): Promise<Verdict> {
  const { popup, user } = context;
  await close(context);
  await user.click(await popup.trigger());
  if (await popup.opens()) return PASSED;
  return failed(`A click on its trigger does not open it, though ${popup.spec.text} does`, {
    repeat: "Close it, and click its trigger.",
  });
}
