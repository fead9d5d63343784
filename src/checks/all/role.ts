import { roleOf } from "../../observe/dom/roles";
import { accessibleName, ownText } from "../../observe/names";
import { closest, findWithin, holds, lineOf, matches } from "../../observe/tree";
import { wcag, type Check } from "../check";
import type { Driver } from "../input/driver";
import { KINDS } from "../kinds";
import { itemsIn, outermost, referredTo } from "../parts";
import { tabStopsFor } from "../tab-stops";
import { doesNotApply, failed, PASSED } from "../verdict";

const TELLING = "[aria-haspopup]:not([aria-haspopup=false]), [aria-expanded], [popovertarget], [commandfor], summary";
const SELF_EXPLAINING = "[role=grid], [role=tree], [role=status], [role=alert]";
const LONGEST_HINT = 30;

export const role: Check<"role"> = {
  id: "role",
  title: "Something tells assistive technology what it is",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "looks",
  guidance: {
    problem: "Nothing tells assistive technology what it is",
    hurts: "Screen reader users, who hear nothing when it opens.",
    repeat: "Look at it and its trigger in the browser's accessibility tree.",
    fix: "Give it a role (dialog, menu, listbox or tooltip), and its trigger aria-expanded, or aria-describedby for a tooltip.",
    standard: wcag("4.1.2 Name, Role, Value", "name-role-value"),
  },
  async run({ popup, driver }) {
    const box = await popup.open();
    const trigger = (await popup.triggerIfAny()) ?? null;
    const ownLine = lineOf(box).filter((each) => !holds(each, trigger) || each === box);
    if (ownLine.some(hasRole)) return PASSED;
    if (popup.isModal) {
      const isDialogInside = findWithin(box, (each) => matches(each, "dialog, [role$=dialog]"));
      return isDialogInside ? PASSED : failed("It covers the page, but has no dialog role");
    }
    if (findWithin(box, (each) => hasRole(each) || matches(each, SELF_EXPLAINING))) return PASSED;
    if (!trigger) return doesNotApply("it has no trigger, which might have told of it");
    const round = [...lineOf(trigger).slice(0, 3), ...tabStopsFor(trigger)];
    if (round.some(tellsOfPopup) || findWithin(trigger, tellsOfPopup)) return PASSED;
    if (popup.is("tooltip") && repeatsItsTrigger(box, trigger, round)) return PASSED;
    if (popup.spec.gesture === "hover" && isPreview(box, trigger, driver))
      return doesNotApply("it is a preview card, for which ARIA has no role");
    return failed(
      "It has no role, and its trigger has no aria-haspopup, aria-expanded or aria-describedby that tells of it",
    );
  },
};

function hasRole(element: Element): boolean {
  return !!roleOf(element) || matches(element, "[aria-modal=true], [popover]:not([popover=manual])");
}

function tellsOfPopup(element: Element): boolean {
  return (
    matches(element, TELLING) ||
    referredTo(element, "aria-describedby").length > 0 ||
    !!element.getAttribute("aria-description")
  );
}

/** A hint that only shows its trigger's name, or a slider's value, adds nothing for a screen reader. */
function repeatsItsTrigger(box: Element, trigger: Element, round: readonly Element[]): boolean {
  const text = box.textContent.trim();
  if (text && !holds(trigger, box) && accessibleName(trigger).includes(text)) return true;
  const slider = round.find((each) => matches(each, "input[type=range], [role=slider]"));
  const value = slider?.getAttribute("aria-valuenow") ?? (slider as HTMLInputElement | undefined)?.value;
  return !!value && text.includes(value);
}

/** A card that shows where a link leads, or who a name stands for, is more than a line of help. */
function isPreview(box: Element, trigger: Element, driver: Driver): boolean {
  const blocks = outermost(box, (each) => !!ownText(each) || matches(each, "img"));
  const isMenu = itemsIn(box, driver).length > 0;
  const isMoreThanALine = blocks.length > 1 || box.textContent.trim().length > LONGEST_HINT;
  return !isMenu && (closest(trigger, "a[href]") ? isMoreThanALine : blocks.length > 2);
}
