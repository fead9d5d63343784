import type { Context } from "./context";
import type { Spot } from "./input/aim";
import { beside, blankInside, blankOutside } from "./spots";
import { doesNotApply, failed, PASSED, type Mark, type Verdict } from "./verdict";

// The endings that many checks share.

export const STILL_THERE = "The popup is still on screen";

export async function expectCloses({ popup }: Context): Promise<Verdict> {
  return (await popup.closes()) ? PASSED : failed(STILL_THERE);
}

/** Passes if the open popup outlives `act`. If its parent closes and takes it along, that is the parent's fault. */
export async function expectOutlives(
  context: Context,
  act: () => Promise<unknown>,
  marks: Mark[] = [],
): Promise<Verdict> {
  const { popup, setup } = context;
  const hadParent = await setup.parent?.shown();
  await act();
  if (await popup.stays()) return PASSED;
  const isParentGone = hadParent && (await context.until(async () => !(await setup.parent?.shown()), setup.watch));
  return isParentGone ? doesNotApply("the popup that holds it closed") : failed("The popup closed", { marks });
}

export function pressMark({ x, y }: Spot): Mark {
  return { label: "The press", box: { x: x - 6, y: y - 6, width: 12, height: 12 } };
}

export async function expectOutlivesDrag(context: Context, direction: "out" | "in"): Promise<Verdict> {
  const { popup, driver } = context;
  if (popup.spec.gesture === "hover") return doesNotApply("it opens on hover, so the pointer's leaving may close it");
  const box = await popup.open();
  const [inside, outside] = [await blankInside(context, box), await blankOutside(context, box)];
  const [from, to] = direction === "out" ? [inside, outside] : [outside, inside];
  const drag = async (): Promise<void> => {
    await (await driver.hands()).drag(from, to);
    // The next press on selected text would drag that text.
    getSelection()?.removeAllRanges();
  };
  return expectOutlives(context, drag, [
    { label: "The drag", from: { x: from.x, y: from.y }, to: { x: to.x, y: to.y } },
  ]);
}

/** Presses an awkward element in the page, and expects the popup to close all the same. */
export async function expectClosesOnPress(context: Context, element: Element): Promise<Verdict> {
  await context.user.pressAt(beside(element, await context.popup.open()));
  return expectCloses(context);
}
