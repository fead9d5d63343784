import { isOnScreen } from "../../observe/on-screen";
import type { Check } from "../check";
import { closingBy } from "../closings";
import { STILL_THERE } from "../expect";
import { KINDS, LIGHT } from "../kinds";
import { canPress } from "../spots";
import { doesNotApply, failed, markOn, PASSED } from "../verdict";
import { WAYS } from "../ways-out";

export const sibling: Check<"sibling"> = {
  id: "sibling",
  title: "It closes when the popup beside it opens",
  kinds: LIGHT,
  faultOf: KINDS,
  with: "sibling",
  refines: "outside",
  pictures: { after: "Both are open" },
  guidance: {
    problem: "It stays open when another opens",
    hurts: "Everyone: popups pile up over the page.",
    repeat: "See that both are open.",
    fix: "Do not stop the trigger's click from bubbling. Listen for outside presses in the capture phase, where nothing can hide them.",
  },
  async run(context) {
    const { popup, sibling: other } = context;
    const otherTrigger = await other?.trigger();
    if ((await closingBy(WAYS.outside, context)).result === "stayed")
      return doesNotApply("it outlives any press outside");
    const box = await popup.open();
    if (!other || !otherTrigger || !canPress(otherTrigger, box))
      return doesNotApply("the other's trigger is out of reach while it is open");
    const otherBox = await other.tryToOpen();
    if (!otherBox) return doesNotApply("the press that closes it does not open the other");
    const hasClosed = await context.until(() => otherBox === box || !isOnScreen(box));
    return hasClosed ? PASSED : failed(STILL_THERE, { marks: [markOn(box, "It should have closed")] });
  },
};
