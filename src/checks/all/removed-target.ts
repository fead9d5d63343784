import { lineOf, matches } from "../../observe/tree";
import type { Check } from "../check";
import { expectOutlives } from "../expect";
import { spotOn } from "../input/aim";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { sparingPlainList } from "../plain-list";
import { isProbe } from "../probes";
import { blankInside } from "../spots";
import { doesNotApply } from "../verdict";

export const removedTarget: Check<"removed-target"> = {
  id: "removed-target",
  rule: 2,
  title: "A press on something inside that removes itself leaves it open",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  turn: "shares",
  refines: "inside",
  guidance: {
    problem: "A press on something that removes itself closes it",
    hurts:
      "Anyone who removes a tag or a row in it: the element has left the page by the time that the press is judged.",
    repeat: "Click something inside it that removes itself.",
    fix: "Decide what is inside from event.composedPath() at pointerdown, and close only if the press was outside.",
  },
  run: (context) =>
    sparingPlainList(context, async () => {
      const { popup, probes, user, setup } = context;
      const box = await popup.open();
      // It goes where a person could press, since a handler there may be what keeps the popup open.
      const { target } = await blankInside(context, box);
      const isHolder = (each: Element): boolean =>
        each instanceof HTMLElement &&
        !isProbe(each) &&
        !matches(each, "img, hr, canvas, video, slot") &&
        !each.shadowRoot;
      const chip = probes.addToPopup("div", lineOf(target).find(isHolder) ?? box);
      const remover = setup.isStrict ? chip : whereRemovalHappens(chip);
      const remove = (): void => chip.remove();
      remover.addEventListener("click", remove);
      probes.afterwards(() => remover.removeEventListener("click", remove));
      const spot = await context.until(() => spotOn(chip), setup.watch);
      if (!spot) return doesNotApply("nothing that is added to it can be pressed");
      return expectOutlives(context, () => user.pressAt(spot));
    }),
};

/** React runs all of a click's handlers at its root, and removes nothing before then. */
function whereRemovalHappens(element: Element): Element {
  const isReactRoot = (each: Element): boolean => Object.keys(each).some((key) => key.startsWith("_reactListening"));
  return lineOf(element).find(isReactRoot) ?? element;
}
