import { describe } from "../../observe/names";
import { isOnScreen } from "../../observe/on-screen";
import { findWithin, focused, holds, matches } from "../../observe/tree";
import type { Check } from "../check";
import { insideOf } from "../focus";
import { spotOn } from "../input/aim";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { openBoth } from "../nesting";
import { DISABLED, isTextField } from "../parts";
import { doesNotApply, failed, markOn, PASSED } from "../verdict";

export const childFocus: Check<"child-focus"> = {
  id: "child-focus",
  title: "A field in its child can take the focus",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  with: "child",
  refines: "child-inside",
  pictures: { after: "After a click on the marked field", showsFocus: true },
  appliesTo: ({ child }) => !child?.is("tooltip"),
  guidance: {
    problem: "Its focus trap keeps the focus out of its child",
    hurts: "Everyone: the child's field cannot be typed in.",
    repeat: "Click the field in the popup that opened from it, and type.",
    fix: "Render the child inside the dialog's element, or have the trap count the child's portal as inside.",
  },
  async run(context) {
    const { box, childBox } = await openBoth(context);
    const isUsable = (each: Element): boolean =>
      isTextField(each) && !matches(each, `${DISABLED}, [readonly]`) && !!spotOn(each);
    const field = findWithin(childBox, isUsable);
    if (!field) return doesNotApply("its child has no text field");
    await context.user.click(field);
    await context.until(() => false, context.setup.watch);
    if (holds(childBox, focused())) return PASSED;
    if (!isOnScreen(box) || !insideOf(box, undefined)(focused()))
      return doesNotApply("it is not this popup that takes the focus away");
    return failed(`A click on ${describe(field)} leaves the focus on ${describe(focused())}`, {
      marks: [markOn(field, "The field")],
    });
  },
};
