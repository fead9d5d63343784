import { describe } from "../observe/names";
import { closest, focused, holds, matches } from "../observe/tree";
import type { Context } from "./context";
import { settle } from "./input/waiting";
import { isProbe } from "./probes";
import { tabStopsIn } from "./tab-stops";
import { cannotTell, doesNotApply, failed, PASSED, Unjudged, type Verdict } from "./verdict";
import { ignoresSimulatedInput } from "./ways-out";

type FocusTest = (element: Element | null) => boolean;

/** Waits for the focus to be where `isRight` wants it. */
export async function expectFocus({ until }: Context, where: string, isRight: FocusTest): Promise<Verdict> {
  if (await until(() => isRight(focused()))) return PASSED;
  return failed(`The focus is on ${isProbe(focused()) ? "a button in the page" : describe(focused())}, not ${where}`);
}

/** The box may be a panel inside the element that has the dialog's role, and which takes the focus. */
export function insideOf(box: Element, trigger: Element | undefined): FocusTest {
  const isApart = (element: Element | null): boolean => !holds(element, trigger ?? null);
  const dialog = closest(box, "dialog,[role=dialog],[role=alertdialog]");
  const whole = dialog && isApart(dialog) ? dialog : box;
  // A wrapper round the dialog may take the focus for it.
  return (element) => holds(whole, element) || (element !== document.body && holds(element, box) && isApart(element));
}

/** A list may leave the focus on its control, and point to an option from there. */
export function mayKeepFocus({ popup }: Context): boolean {
  return popup.is("dropdown", "combobox");
}

/** A popup that never had the focus has none to hand back. Returns whether it now has it. */
export async function putFocusIn(context: Context, box: HTMLElement, trigger: HTMLElement): Promise<boolean> {
  const isInside = insideOf(box, trigger);
  // Some libraries move the focus a frame or two after opening.
  if (mayKeepFocus(context) && !tabStopsIn(box).some((stop) => matches(stop, "input, button, a"))) {
    await settle();
    return true;
  }
  if (await context.until(() => isInside(focused()), context.setup.watch)) return true;
  tabStopsIn(box, true)[0]?.focus();
  await settle();
  // One that closes when its field loses the focus is opened again, and left with the focus where it wants it.
  if (!(await context.popup.stays())) await context.popup.open();
  return isInside(focused());
}

/** Opens the popup, and gives the focus to a field in it. */
export async function focusedField(context: Context): Promise<Element> {
  const box = await context.popup.open();
  if (ignoresSimulatedInput(context, box)) throw new Unjudged(cannotTell("needs real input"));
  if (context.popup.is("combobox")) return focused() ?? box;
  const field = context.probes.addToPopup("input", box);
  await settle();
  field.focus();
  await settle();
  if (!(await context.popup.settled())) throw new Unjudged(doesNotApply("it closes when the focus moves into it"));
  return field;
}
