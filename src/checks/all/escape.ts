import { apg, DIALOG, ON_HOVER, type Check, type Standard } from "../check";
import { closeBy } from "../closings";
import { expectOutlives, STILL_THERE } from "../expect";
import { KINDS, type Kind } from "../kinds";
import { cannotTell, doesNotApply, failed, PASSED, unlessUnjudged } from "../verdict";
import { declaresThatItStays, ignoresSimulatedInput, pressEscapeFor, WAYS } from "../ways-out";

const MENU = apg("Menu and Menubar", "menubar");
const COMBOBOX = apg("Combobox", "combobox");
/** Each of these names Escape as a way out. */
const STANDARDS: Partial<Record<Kind, Standard>> = {
  modal: DIALOG,
  drawer: DIALOG,
  confirm: DIALOG,
  menu: MENU,
  dropdown: COMBOBOX,
  combobox: COMBOBOX,
  tooltip: ON_HOVER,
};

export const escape: Check<"escape"> = {
  id: "escape",
  rule: 5,
  title: ({ setup }) => `Escape ${setup.closesOnEscape ? "closes it" : "leaves it open"}`,
  kinds: KINDS,
  faultOf: KINDS,
  turn: "shares",
  awaitsServer: true,
  modes: ["reduced motion"],
  pictures: { after: "Still open after Escape" },
  guidance: {
    problem: "Escape does not close it",
    hurts:
      "Keyboard and screen reader users, who have no quick way out, and people who zoom, for whom it covers the page.",
    repeat: "Press Escape.",
    fix: "Close it on a keydown of Escape. Listen on the document while it is open, since the focus may be outside it.",
    standard: (kind) => STANDARDS[kind],
  },
  async run(context) {
    const { popup, setup, notes } = context;
    const box = await popup.open();
    if (!setup.closesOnEscape) return expectOutlives(context, () => pressEscapeFor(context, box));
    const isDeaf = ignoresSimulatedInput(context, box);
    await pressEscapeFor(context, box);
    if (!(await popup.closes(isDeaf ? setup.watch : undefined)) && (await popup.settled())) {
      if (isDeaf) return cannotTell("needs real input");
      notes.closings.escape = { result: "stayed" };
      if (!declaresThatItStays(box, "escape")) return failed(STILL_THERE);
      return { ...doesNotApply("its markup says that Escape does not close it"), differs: STILL_THERE };
    }
    // A listener that was added once serves only the first opening. Whether it opens again is for `reopens` to say.
    if (!popup.spec.trigger || !(await popup.tryToOpen().catch(unlessUnjudged))) return PASSED;
    if ((await closeBy(WAYS.escape, context, setup.timeout)).result !== "stayed") return PASSED;
    const repeat = "Press Escape, open it again, move the focus into it, and press Escape.";
    return failed(`${STILL_THERE} when it has been opened a second time`, { repeat });
  },
};
