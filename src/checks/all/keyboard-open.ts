import { KEYBOARD, type Check } from "../check";
import { openByKeys } from "../keyboard";
import { KINDS } from "../kinds";
import { doesNotApply, failed, PASSED } from "../verdict";

export const keyboardOpen: Check<"keyboard-open"> = {
  id: "keyboard-open",
  title: ({ popup }) =>
    popup.is("tooltip") ? "It opens when Tab reaches its trigger" : "Tab reaches its trigger, and a key opens it",
  kinds: KINDS,
  faultOf: KINDS,
  awaitsServer: true,
  guidance: {
    problem: "The keyboard cannot open it",
    hurts: "Keyboard, switch and screen reader users, who never get to what it holds.",
    repeat: "Tab to its trigger, and press Enter, Space or the down arrow.",
    fix: "Make the trigger a <button>. For a tooltip, open it on focus as well as on hover.",
    standard: KEYBOARD,
  },
  async run(context) {
    if (context.setup.parent?.failed.includes("keyboard-pick"))
      return doesNotApply("the keyboard cannot work the menu that holds it");
    const opened = await openByKeys(context);
    if (typeof opened !== "string") return PASSED;
    // One that no longer opens for the pointer either is no fault of its keys.
    await context.popup.open();
    return failed(opened, { cause: opened });
  },
};
