import { roleOf } from "../../observe/dom/roles";
import { closest, findWithin, holds, lineOf } from "../../observe/tree";
import { NAME_ROLE_VALUE, type Check } from "../check";
import { closingBy, plainWaysOut } from "../closings";
import { KINDS } from "../kinds";
import { isTextField, itemsIn, referredTo } from "../parts";
import { failed, PASSED } from "../verdict";

export const state: Check<"state"> = {
  id: "state",
  title: "Its ARIA states and references are true",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "last",
  guidance: {
    problem: "It tells assistive technology something untrue",
    hurts: "Screen reader users, who are told the wrong state, or miss its name or description.",
    repeat: "Look at it and its trigger in the browser's accessibility tree.",
    fix: "Derive aria-expanded from the state that shows the popup, and point only at ids that are in the page.",
    standard: NAME_ROLE_VALUE,
  },
  async run(context) {
    const { popup } = context;
    const box = await popup.open();
    const trigger = await popup.triggerIfAny();
    const combobox = closest(trigger ?? null, "[role=combobox]");
    const saysClosed = (): boolean => !!trigger?.isConnected && trigger.getAttribute("aria-expanded") === "false";
    // A hint, or a note that nothing was found, is not what the attribute speaks of. Behind a modal nobody hears it.
    const isNote =
      (popup.is("tooltip") && !popup.spec.isHoverMenu) ||
      (!!trigger && isTextField(trigger) && itemsIn(box, context.driver).length === 0);
    const isMeant = !popup.isModal && !isNote;
    if (isMeant && !(await context.until(() => !saysClosed())))
      return failed('It is open, and its trigger has aria-expanded="false"', { cause: "says closed" });
    const isSilent = !!combobox && [combobox, trigger].every((each) => !each?.hasAttribute("aria-expanded"));
    if (isSilent && !isNote)
      return failed("It is open, and its combobox has no aria-expanded", { cause: "says nothing" });

    const main = [box, ...lineOf(box).slice(1, 4), findWithin(box, (each) => !!roleOf(each))].find(
      (each) => each && roleOf(each) && !holds(each, trigger ?? null),
    );
    const ownReference = popup.is("tooltip") ? "aria-describedby" : "aria-controls";
    const references = [
      [main, "aria-labelledby"],
      [main, "aria-describedby"],
      [isMeant || popup.is("tooltip") ? trigger : undefined, ownReference],
    ] as const;
    for (const [element, attribute] of references) {
      const ids = element?.getAttribute(attribute)?.trim();
      if (!element || !ids || referredTo(element, attribute).length > 0) continue;
      return failed(`${element === trigger ? "Its trigger" : "It"} has an ${attribute} that points at nothing`, {
        cause: attribute,
      });
    }

    for (const way of isMeant || (popup.isModal && trigger?.hasAttribute("aria-expanded"))
      ? plainWaysOut(context)
      : []) {
      if (popup.is("tooltip") || !(await closingBy(way, context)).saysExpanded) continue;
      const repeat = `${way.step} Look at its trigger's aria-expanded.`;
      return failed(`It has closed after ${way.words}, and its trigger still has aria-expanded="true"`, {
        repeat,
        cause: "says open",
      });
    }
    return PASSED;
  },
};
