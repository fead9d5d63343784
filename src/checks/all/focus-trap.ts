import { closest, focused } from "../../observe/tree";
import { DIALOG, type Check } from "../check";
import { expectOutlives } from "../expect";
import { expectFocus, insideOf } from "../focus";
import { KINDS, MODALS } from "../kinds";
import { tabStopsIn } from "../tab-stops";
import { cannotTell, PASSED, type Verdict } from "../verdict";
import { ignoresSimulatedInput } from "../ways-out";

/** A longer modal is tabbed through from this many stops before its end. */
const MOST_STOPS = 30;

export const focusTrap: Check<"focus-trap"> = {
  id: "focus-trap",
  rule: 8,
  title: "Tab and Shift+Tab never reach the page behind it",
  kinds: MODALS,
  faultOf: KINDS,
  guidance: {
    problem: "Tab reaches the page behind it",
    hurts: "Keyboard users, who end up working controls that they cannot see.",
    repeat: "Press Tab, and then Shift+Tab, until the focus has gone all the way round.",
    fix: "Use <dialog> with showModal(), or make the rest of the page inert while it is open.",
    standard: DIALOG,
  },
  async run(context) {
    const { popup, probes, user } = context;
    const trigger = await popup.triggerIfAny();
    if (trigger) probes.addToPage("button", trigger);
    const ends = probes.addEnds();
    const box = await popup.open();
    if (ignoresSimulatedInput(context, box)) return cannotTell("needs real input");
    const isInside = insideOf(box, trigger);
    const stops = tabStopsIn(box);
    // The focus may visit the browser's own controls. From a native dialog it really does, and the page reports `body`.
    const isHeld = (element: Element | null): boolean =>
      isInside(element) ||
      ends.some((end) => end === element) ||
      (element === document.body && closest(box, ":modal") !== null);
    const staysIn = async (key: string): Promise<Verdict> => {
      await user.press(key);
      return expectFocus(context, `in the popup, after ${key}`, isHeld);
    };
    // Many traps watch only the first and the last stop, although the focus starts on the box itself.
    const first = (await context.until(() => isInside(focused()), context.setup.watch))
      ? await staysIn("Shift+Tab")
      : PASSED;
    if (first !== PASSED) return first;
    for (const key of ["Tab", "Shift+Tab"]) {
      const round = (key === "Tab" ? stops : stops.toReversed()).slice(-MOST_STOPS);
      const [start, end] = key === "Tab" ? ends : ends.toReversed();
      round[0]?.focus();
      // Two more than once round, since the way back in leads past the browser's own controls.
      for (let presses = 0; presses < round.length + 2; presses++) {
        if (focused() === end) start?.focus();
        const verdict = await staysIn(key);
        if (verdict !== PASSED) return verdict;
      }
    }
    return expectOutlives(context, async () => stops[0]?.focus());
  },
};
