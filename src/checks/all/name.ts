import { isDialog, roleOf } from "../../observe/dom/roles";
import { accessibleName } from "../../observe/names";
import { isOnScreen } from "../../observe/on-screen";
import { findWithin, holds, lineOf } from "../../observe/tree";
import { NAME_ROLE_VALUE, type Check } from "../check";
import { KINDS, MODALS } from "../kinds";
import { doesNotApply, failed, PASSED } from "../verdict";

export const name: Check<"name"> = {
  id: "name",
  title: "A dialog has a name",
  kinds: [...MODALS, "popover"],
  faultOf: KINDS,
  turn: "looks",
  guidance: {
    problem: "The dialog has no name",
    hurts: "Screen reader users, who hear only “dialog” when it opens.",
    repeat: "Look at it in the browser's accessibility tree.",
    fix: "Point aria-labelledby at its heading, or give it an aria-label.",
    standard: NAME_ROLE_VALUE,
  },
  async run({ popup }) {
    const box = await popup.open();
    const trigger = (await popup.triggerIfAny()) ?? null;
    const isItsDialog = (each: Element): boolean => isDialog(roleOf(each)) && !holds(each, trigger) && isOnScreen(each);
    const dialogs = [...lineOf(box).filter(isItsDialog), findWithin(box, isItsDialog)].filter((each) => !!each);
    if (dialogs.length === 0) return doesNotApply("it is no dialog");
    // dom-accessibility-api does not follow references that are set as elements.
    const isNamed = (each: Element): boolean =>
      !!accessibleName(each).trim() || !!each.ariaLabelledByElements?.some((label) => label.textContent.trim());
    return dialogs.some(isNamed)
      ? PASSED
      : failed("It has a dialog's role, and no aria-label or aria-labelledby that names it");
  },
};
