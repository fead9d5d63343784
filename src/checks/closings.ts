import { describe } from "../observe/names";
import { isOnScreen } from "../observe/on-screen";
import { focused, holds } from "../observe/tree";
import type { Context } from "./context";
import { putFocusIn } from "./focus";
import type { Closing } from "./notes";
import { canPress } from "./spots";
import { tabStopsFor } from "./tab-stops";
import { ONE_WAY_MS, take, waysOut, type Way } from "./ways-out";

// Several checks judge what a closing leaves. Each way is taken once, and they all read what came of it.

/** The ways that leave the app as it was. Choosing an item may rightly change anything. */
export function plainWaysOut(context: Context): Way[] {
  return waysOut(context).filter(({ id }) => id !== "pick");
}

export async function closingBy(way: Way, context: Context): Promise<Closing> {
  const known = context.notes.closings[way.id];
  return known && !(context.isRetry && known.result === "closed") ? known : closeBy(way, context);
}

/** Opens the popup, takes one way out, and notes what came of it. */
export async function closeBy(way: Way, context: Context, timeout?: number): Promise<Closing> {
  const { popup, setup } = context;
  const box = await popup.open();
  const trigger = await popup.triggerIfAny();
  const hadParent = !!(await setup.parent?.shown());
  const isOwed = !!trigger && owesFocus(way, context, trigger, box) && (await putFocusIn(context, box, trigger));
  const note = (closing: Closing): Closing => (context.notes.closings[way.id] = closing);
  if (!(await take(way, context, box))) return note({ result: "no such way" });
  const fadesOut = !!(await popup.shown());
  if (!(await popup.closes(timeout ?? ONE_WAY_MS)) && (await popup.settled())) return note({ result: "stayed" });
  if (way.id === "trigger" && (await context.until(() => popup.shown(), setup.watch)))
    return note({ result: "stayed", cameBack: true });

  const hasParent = hadParent && !(await context.until(async () => !(await setup.parent?.shown()), setup.watch));
  const tookParent = hadParent && !hasParent;
  const focus = isOwed && !tookParent ? await focusAfter(context, trigger) : undefined;
  // A menu goes as its dialog opens, and the modal round them both rightly keeps its hold on the page.
  const pageToRestore = (await setup.parent?.isAnyShown()) ? undefined : context.page;
  const harm = (): string | undefined =>
    hasParent ? context.pageWithParent?.harmToParent() : pageToRestore?.leftBehind();
  if (setup.wants(hasParent ? "parent-kept" : "clean-up")) await context.until(() => !harm());
  const saysExpanded = (): boolean => !!trigger?.isConnected && trigger.getAttribute("aria-expanded") === "true";
  if (setup.wants("state") && !popup.is("tooltip")) await context.until(() => !saysExpanded());
  context.closedBy = way.id;
  const aftermath = { [hasParent ? "harmToParent" : "leftBehind"]: harm(), saysExpanded: saysExpanded() };
  return note({ result: "closed", fadesOut, tookParent, focus, ...aftermath });
}

/** A press outside rightly puts the focus where it landed, unless it landed on a backdrop. */
function owesFocus({ id }: Way, { popup, setup }: Context, trigger: Element, box: Element): boolean {
  if (popup.is("tooltip") || !setup.wants("focus-back")) return false;
  return id === "outside" ? popup.isModal && (setup.isStrict || !canPress(trigger, box)) : id !== "trigger";
}

async function focusAfter({ until, popup }: Context, trigger: HTMLElement): Promise<Closing["focus"]> {
  const isOnTrigger = (): boolean => {
    const stops = tabStopsFor(trigger);
    // A region with a context menu need not take the focus, which then goes back to where the press left it.
    if (stops.length === 0 && popup.is("context-menu")) return holds(focused(), trigger);
    return holds(trigger, focused()) || stops.some((stop) => stop === focused());
  };
  await until(isOnTrigger);
  const focus = focused();
  const isLost = !focus || focus === document.body || !isOnScreen(focus);
  return { where: describe(focus), isOnTrigger: isOnTrigger(), isLost };
}
