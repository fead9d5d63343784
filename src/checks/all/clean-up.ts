import type { Check } from "../check";
import { closingBy, plainWaysOut } from "../closings";
import { KINDS } from "../kinds";
import { cannotTell, doesNotApply, failed, PASSED } from "../verdict";
import { close } from "../ways-out";

export const cleanUp: Check<"clean-up"> = {
  id: "clean-up",
  rule: 6,
  title: "Closing leaves nothing behind: no scroll lock, inert page or backdrop",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "last",
  modes: ["phone", "reduced motion"],
  guidance: {
    problem: "Closing it leaves the page locked or covered",
    hurts: "Everyone: the page no longer scrolls or answers until it is reloaded.",
    repeat: "Close it and whatever holds it, then try to scroll and to use the page.",
    fix: "Undo the lock in the clean-up of the effect that made it, so that every way of closing frees the page.",
  },
  async run(context) {
    const { parent } = context.setup;
    if (!context.popup.spec.trigger) return doesNotApply("the page was never seen without it");
    if (parent?.failed.includes("clean-up")) return doesNotApply("the popup that holds it already fails this");
    for (const way of plainWaysOut(context)) {
      const { leftBehind } = await closingBy(way, context);
      const repeat = `${way.step} Then try to scroll, and to use the page.`;
      if (leftBehind) return failed(`${leftBehind}, after ${way.words}`, { repeat });
    }
    if (!Object.values(context.notes.closings).some(({ result }) => result === "closed")) await context.popup.open();
    await close(context);
    if (parent && !(await parent.close())) return cannotTell("the popup that holds it does not close");
    const leftBehind = (): string | undefined => context.page?.leftBehind();
    return (await context.until(() => !leftBehind())) ? PASSED : failed(`${leftBehind()}`);
  },
};
