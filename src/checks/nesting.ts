import type { Context, Parent } from "./context";
import type { Popup } from "./popup";
import { doesNotApply, Unjudged, unlessUnjudged } from "./verdict";
import { close } from "./ways-out";

/** Opens the popup, and then the one inside it. */
export async function openBoth({
  popup,
  child,
}: Context): Promise<{ child: Popup; box: HTMLElement; childBox: HTMLElement }> {
  if (!child) throw new Unjudged(doesNotApply("no popup opens from it"));
  const box = await popup.open();
  const childBox = await child.open();
  if (await popup.stays()) return { child, box, childBox };
  throw new Unjudged({ ...doesNotApply("it makes way for the popup that it opens"), differs: "The popup closed" });
}

/** Closes a popup and those round it, innermost first. Returns whether they all closed. */
export async function closeAll(context: Context): Promise<boolean> {
  const hasClosed = await close(context).then(() => true, unlessUnjudged);
  return !!hasClosed && (await context.setup.parent?.close()) !== false;
}

export function asParent(context: Context, failed: readonly string[]): Parent {
  return {
    failed,
    shown: () => context.popup.settled(),
    isAnyShown: async () => !!(await context.popup.settled()) || !!(await context.setup.parent?.isAnyShown()),
    close: () => closeAll(context),
    firstTrigger: () => context.setup.parent?.firstTrigger() ?? context.popup.triggerIfAny(),
  };
}
