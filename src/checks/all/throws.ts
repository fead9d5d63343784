import type { Check } from "../check";
import { closingBy, plainWaysOut } from "../closings";
import { KINDS } from "../kinds";
import { doesNotApply, failed, PASSED, unlessUnjudged } from "../verdict";

export const throws: Check<"throws"> = {
  id: "throws",
  title: "Using it throws no error",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "last",
  modes: ["phone", "reduced motion"],
  guidance: {
    problem: "Using it throws an error",
    hurts: "Everyone: what should have come after the error does not happen.",
    repeat: "Open and close it, and look at the browser's console.",
    fix: "Mend the error. It is often a ref or an element that has gone by the time that it is used.",
  },
  async run(context) {
    const { notes, popup, driver } = context;
    // The other checks have used it in every way. If none has, it is used here.
    for (const way of notes.error || !popup.spec.trigger ? [] : plainWaysOut(context)) {
      await closingBy(way, context).catch(unlessUnjudged);
      const [message] = driver.errors.take();
      if (message) notes.error ??= { message, repeat: way.step };
    }
    if (!notes.error) return PASSED;
    const { message, repeat } = notes.error;
    await context.until(() => false, 3000);
    if (driver.errors.takeAsBackground().includes(message)) return doesNotApply(`the page throws ${message} by itself`);
    if (context.setup.parent?.failed.includes("throws")) return doesNotApply("the popup that holds it already throws");
    return failed(`The page threw ${message}`, { repeat: `${repeat} Look at the browser's console.`, cause: message });
  },
};
