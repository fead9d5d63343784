import { findWithin, focused, holds, matches } from "../observe/tree";
import type { Context } from "./context";
import { isTextField } from "./parts";
import { tabStopsFor } from "./tab-stops";
import { cannotTell, doesNotApply, Unjudged } from "./verdict";

/** Returns its box, or a sentence that says why no key opens it. */
export async function openByKeys(context: Context): Promise<HTMLElement | string> {
  const { popup, user, driver } = context;
  const trigger = await popup.trigger();
  const stops = tabStopsFor(trigger);
  if (stops.length === 0) {
    if (popup.is("context-menu"))
      throw new Unjudged(doesNotApply("its region takes no focus, as a context menu's often does not"));
    if (findWithin(trigger, (each) => matches(each, ":disabled")))
      throw new Unjudged(doesNotApply("its trigger is disabled"));
    return "Tab never reaches its trigger";
  }
  if (popup.is("tooltip") && !driver.send) throw new Unjudged(cannotTell("needs real input"));
  popup.listener?.opening(trigger);
  for (const stop of stops) {
    await tabTo(context, stop);
    const onFocus = popup.is("tooltip") || isTextField(stop) ? await popup.opens() : await popup.shown();
    if (onFocus) return onFocus;
    for (const key of keysToOpen(context, stop)) {
      await user.press(key);
      const box = await popup.opens();
      if (box) return box;
    }
  }
  return popup.is("tooltip")
    ? "It does not open when its trigger gets the focus"
    : "Its trigger takes the focus, but no key opens it";
}

/** Arrives by Tab where the page allows, since only a key makes the focus visible. */
async function tabTo({ popup, probes, user }: Context, stop: HTMLElement): Promise<void> {
  stop.focus();
  if (!popup.is("tooltip") || stop.tabIndex < 0) return;
  probes.addEnds();
  await user.press("Shift+Tab");
  await user.press("Tab");
  if (!holds(stop, focused())) stop.focus();
}

function keysToOpen({ popup }: Context, stop: Element): string[] {
  if (popup.is("context-menu")) return ["Shift+F10", "ContextMenu"];
  if (isTextField(stop)) return ["ArrowDown", "Alt+ArrowDown", "Space", "Enter", "Backspace", "a"];
  return [...(matches(stop, "[role^=menuitem]") ? ["ArrowRight"] : []), "Enter", "Space", "ArrowDown"];
}
