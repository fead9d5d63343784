import { focused, matches } from "../../../observe/tree";
import type { Actor } from "../../../checks/input/actor";
import { isTextField } from "../../../checks/parts";
import type { Move } from "../probe";

/** Makes a move's gesture from the beginning, whatever state the last one left its target in. */
export async function perform(
  { gesture, text = "" }: Pick<Move, "gesture" | "text">,
  target: Element,
  actor: Actor,
): Promise<void> {
  if (gesture === "right-click") return actor.click(target, "right");
  if (gesture === "hover") {
    if (matches(target, ":hover") || !actor.driver.send) await actor.unhover(target);
    return actor.hover(target);
  }
  // A popup that opens as its field gets the focus would not open again.
  const focus = focused();
  if (focus instanceof HTMLElement && focus === target && (gesture === "focus" || isTextField(target))) {
    focus.blur();
    await actor.driver.until(() => false, AFTER_BLUR_MS);
  }
  if (gesture === "focus") return (target as HTMLElement).focus();
  await actor.click(target);
  if (gesture === "arrow") await actor.press("ArrowDown");
  if (gesture === "type") await retype(text, target, actor);
}

/** Many lists close a moment after their field's blur, so that a click on an option can land first. */
const AFTER_BLUR_MS = 250;

export async function retype(text: string, field: Element, actor: Actor): Promise<void> {
  if ((field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) && field.value) {
    field.select();
    await actor.press("Backspace");
  }
  await actor.type(text);
}
