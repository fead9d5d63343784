import type { Check } from "../check";
import { closeBy } from "../closings";
import { expectOutlives, pressMark, STILL_THERE } from "../expect";
import { KINDS, LIGHT } from "../kinds";
import { blankOutside } from "../spots";
import { cannotTell, doesNotApply, failed, PASSED } from "../verdict";
import { declaresThatItStays, ignoresSimulatedInput, WAYS } from "../ways-out";

export const outside: Check<"outside"> = {
  id: "outside",
  rule: 4,
  title: ({ setup }) => `A press outside ${setup.closesOnOutside ? "closes it" : "leaves it open"}`,
  kinds: KINDS,
  faultOf: LIGHT,
  awaitsServer: true,
  modes: ["phone", "reduced motion"],
  pictures: { after: "Still open after a press outside" },
  appliesTo: ({ popup, setup }) => !popup.is("tooltip") || (setup.isStrict && setup.closesOnOutside),
  guidance: {
    problem: "A press outside does not close it",
    hurts: "Mouse and touch users: it stays over the page when they have moved on.",
    repeat: "Click a blank place outside it.",
    fix: "While it is open, listen for pointerdown on the document, and close it if the press is outside it and its trigger.",
  },
  async run(context) {
    const { popup, setup, user } = context;
    const box = await popup.open();
    const spot = await blankOutside(context, box);
    if (!setup.closesOnOutside) return expectOutlives(context, () => user.pressAt(spot));
    if ((await closeBy(WAYS.outside, context, setup.timeout)).result === "closed") return PASSED;
    if (ignoresSimulatedInput(context, box)) return cannotTell("needs real input");
    if (popup.isModal) return { ...doesNotApply("it stays open, as a modal may"), differs: STILL_THERE };
    if (!declaresThatItStays(box, "outside")) return failed(STILL_THERE, { marks: [pressMark(spot)] });
    return { ...doesNotApply("its markup says that it outlives a press outside"), differs: STILL_THERE };
  },
};
