import { gap } from "../../observe/dom/shapes";
import { isOnScreen } from "../../observe/on-screen";
import type { Check } from "../check";
import { aimAt } from "../input/aim";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { surroundingsOf } from "../layout";
import { doesNotApply, failed, PASSED } from "../verdict";
import { close } from "../ways-out";

const JUMP = 24;

export const noJump: Check<"no-jump"> = {
  id: "no-jump",
  title: "The page keeps its place as it opens and closes",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  pictures: { before: "Before", after: "After, with the page moved" },
  appliesTo: ({ popup, setup }) => !!popup.spec.trigger && !setup.parent,
  guidance: {
    problem: "The page jumps when it opens or closes",
    hurts: "Anyone who had scrolled, and has now lost their place.",
    repeat: "Scroll the page down before you open it, and see where the page is.",
    fix: "Lock the page with overflow: hidden, or keep its position with top: -scrollY and restore it. Focus with preventScroll until the popup is placed.",
  },
  async run(context) {
    const { popup, probes } = context;
    const trigger = await popup.trigger();
    const page = document.documentElement;
    if (page.scrollHeight - page.clientHeight < JUMP || surroundingsOf(trigger).isFixed)
      return doesNotApply("the page does not scroll");
    const start = { left: scrollX, top: scrollY, behavior: "instant" } as const;
    probes.afterwards(() => window.scrollTo(start));
    // A jump to the top shows only in a page that has been scrolled.
    const { top } = trigger.getBoundingClientRect();
    window.scrollBy({ top: top - (top + scrollY > innerHeight ? innerHeight / 3 : 8), behavior: "instant" });
    await aimAt(trigger, "The check", context.driver);
    const position = (): number => trigger.getBoundingClientRect().top;
    const before = position();
    // A list may scroll the page a little, so that it can be seen.
    const hasJumped = (): boolean =>
      isOnScreen(trigger) &&
      Math.abs(position() - before) > JUMP &&
      (popup.isModal || position() > innerHeight || trigger.getBoundingClientRect().bottom < 0) &&
      !isSeenBeside();
    const box = await popup.open();
    const isSeenBeside = (): boolean =>
      !popup.isModal &&
      isOnScreen(box) &&
      gap(box.getBoundingClientRect(), trigger.getBoundingClientRect()) < JUMP &&
      box.getBoundingClientRect().height > innerHeight / 2;
    const jump = (when: string): string =>
      `The page jumped by ${Math.round(Math.abs(position() - before))} px as it ${when}`;
    if (hasJumped()) return failed(jump("opened"));
    await close(context);
    const hasComeBack = await context.until(() => !hasJumped());
    return hasComeBack
      ? PASSED
      : failed(jump("closed"), {
          repeat: "Scroll the page down before you open it. Close it, and see where the page is.",
        });
  },
};
