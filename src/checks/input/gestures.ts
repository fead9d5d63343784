import { focused } from "../../observe/tree";
import { isTextField } from "../parts";
import type { Actor } from "./actor";

/**
 * What opens a popup. "arrow" and "type" click a field first. "key" is for a trigger that answers no click. "load" is
 * no gesture: the popup came with the page.
 */
export type Gesture = "hover" | "focus" | "click" | "right-click" | "arrow" | "type" | "key" | "load";

/** Many lists close a moment after their field's blur, so that a click on an option can land first. */
const AFTER_BLUR_MS = 250;

/** Makes a gesture from the beginning, whatever state the last one left its target in. */
export async function makeGesture(
  { gesture, text = "" }: { gesture: Gesture; text?: string | undefined },
  target: Element,
  user: Actor,
): Promise<void> {
  if (gesture === "right-click") return user.click(target, "right");
  if (gesture === "hover") {
    if (target.matches(":hover") || !user.driver.send) await user.unhover(target);
    // React Aria takes an arrival for a hover only if the pointer has moved since the last key.
    else if (!user.isOnPointer) await user.driver.send([{ type: "move", x: 0, y: 0 }]);
    return user.hover(target);
  }
  // A popup that opens as its field gets the focus would not open again.
  const focus = focused();
  if (focus instanceof HTMLElement && focus === target && (gesture === "focus" || isTextField(target))) {
    focus.blur();
    await user.driver.until(() => false, AFTER_BLUR_MS);
  }
  if (gesture === "focus") return (target as HTMLElement).focus();
  if (gesture === "key") {
    (target as HTMLElement).focus();
    return user.press(text);
  }
  await user.click(target);
  if (gesture === "arrow") await user.press("ArrowDown");
  if (gesture === "type") await retype(text, target, user);
}

export async function retype(text: string, field: Element, user: Actor): Promise<void> {
  if ((field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) && field.value) {
    field.select();
    await user.press("Backspace");
  }
  await user.type(text);
}
