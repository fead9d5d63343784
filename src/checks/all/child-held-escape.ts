import type { Check } from "../check";
import { expectOutlives } from "../expect";
import { KINDS } from "../kinds";
import { openBoth } from "../nesting";
import { failed } from "../verdict";

export const childHeldEscape: Check<"child-held-escape"> = {
  id: "child-held-escape",
  rule: 5,
  title: "Escape held down closes only its child",
  kinds: KINDS,
  faultOf: [],
  with: "child",
  refines: "child-escape",
  needsRealInput: true,
  guidance: {
    problem: "Escape held down closes it after its child",
    hurts: "People who cannot let go of a key quickly.",
    repeat: "Hold Escape down.",
    fix: "Ignore a keydown whose repeat is true.",
  },
  async run(context) {
    const { driver } = context;
    const { child } = await openBoth(context);
    const down = { type: "keydown", key: "Escape" } as const;
    try {
      await driver.send?.([down]);
      if (!(await child.closes())) return failed("The child is still on screen");
      return await expectOutlives(context, async () => driver.send?.([down, down]));
    } finally {
      await driver.send?.([{ type: "keyup", key: "Escape" }]);
    }
  },
};
