import { isOnScreen, willEnd } from "../../observe/on-screen";
import { holds, lineOf } from "../../observe/tree";
import type { Check } from "../check";
import { closeBy } from "../closings";
import type { Context } from "../context";
import { spotOn } from "../input/aim";
import { KINDS } from "../kinds";
import { isGone, isTextField } from "../parts";
import { canPress } from "../spots";
import { failed, PASSED, unlessUnjudged, type Verdict } from "../verdict";
import { waysOut } from "../ways-out";

export const reopens: Check<"reopens"> = {
  id: "reopens",
  title: "It opens again, after each way of closing and while it fades out",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "last",
  awaitsServer: true,
  modes: ["phone", "reduced motion"],
  appliesTo: ({ popup }) => !!popup.spec.trigger,
  guidance: {
    problem: "It does not open again",
    hurts: "Everyone who needs it twice: the trigger seems dead.",
    repeat: "Close it, and open it again.",
    fix: "Tell the owner of its state about every way of closing, and cancel the timer of its exit when it opens.",
  },
  async run(context) {
    const { popup, notes } = context;
    for (const way of waysOut(context)) {
      const known = notes.closings[way.id];
      // After a choice, a field may rightly have nothing more to offer.
      if ((way.id === "pick" && !popup.is("dropdown")) || (known && (known.result !== "closed" || known.hasReopened)))
        continue;
      const closing = await closeBy(way, context);
      if (closing.result !== "closed" || closing.leftBehind || closing.harmToParent) continue;
      if (!(await isTriggerReady(context)) || (await opensByAnyMeans(context))) continue;
      closing.hasReopened = false;
      const atSecond = await popup.tryToOpen().catch(unlessUnjudged);
      const detail = atSecond
        ? `After ${way.words} it opens only at the second try`
        : `After ${way.words} it does not open again`;
      return failed(detail, { repeat: `${way.step} Then open it again.` });
    }
    return duringExit(context);
  },
};

/** A trigger may rightly serve only once, and then goes or is disabled. */
async function isTriggerReady({ popup }: Context): Promise<boolean> {
  const trigger = await popup.trigger().catch(unlessUnjudged);
  return !!trigger && !isGone(trigger);
}

/** A field's list may wait for a key the second time. */
async function opensByAnyMeans({ popup, user }: Context): Promise<boolean> {
  if (await popup.tryToOpen()) return true;
  if (!isTextField(await popup.trigger())) return false;
  await user.press("ArrowDown");
  return !!(await popup.opens());
}

async function duringExit(context: Context): Promise<Verdict> {
  const { popup, driver, notes, setup } = context;
  const { fadesOut, tookParent } = notes.closings.escape ?? {};
  const trigger = fadesOut && (await popup.trigger().catch(unlessUnjudged));
  if (tookParent || !trigger || popup.spec.gesture !== "click" || isTextField(trigger)) return PASSED;
  const box = await popup.open();
  const hands = await driver.hands();
  await hands.press("Escape");
  await context.until(() => false, 40);
  // The press must fall wholly within the animation, and on the trigger.
  const spot =
    isOnScreen(box) &&
    timeLeftIn(box) > 80 &&
    canPress(trigger, box) &&
    spotOn(trigger, (target) => !holds(box, target));
  if (!spot) return PASSED;
  await hands.click(spot, "left");
  await context.until(() => false, Math.max(setup.watch, 1000));
  if (await popup.settled()) return PASSED;
  return failed("A press on its trigger while it fades out leaves it closed", {
    repeat: "Press Escape, and click its trigger before it has faded out.",
  });
}

function timeLeftIn(box: Element): number {
  const animations = lineOf(box).flatMap((each) => each.getAnimations().filter(willEnd));
  return Math.max(
    0,
    ...animations.map(({ effect, currentTime }) => Number(effect?.getComputedTiming().endTime) - Number(currentTime)),
  );
}
