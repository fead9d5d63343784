import type { Check } from "../check";
import { expectOutlives, pressMark } from "../expect";
import { ALL_BUT_TOOLTIPS, KINDS } from "../kinds";
import { openBoth } from "../nesting";
import { blankInside } from "../spots";
import { PASSED } from "../verdict";

export const childInside: Check<"child-inside"> = {
  id: "child-inside",
  rule: 1,
  title: "A press inside its child leaves both open",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: KINDS,
  with: "child",
  pictures: { before: "Both open", after: "Closed by a press in its child", marks: "before" },
  appliesTo: ({ child }) => !child?.is("tooltip"),
  guidance: {
    problem: "A press in a popup that opened from it closes it",
    hurts: "Anyone who uses a list or a picker inside it, and so loses what they had entered.",
    repeat: "Click a blank place in the inner popup.",
    fix: "Count a child's portal as inside, or render the child within the parent's box.",
  },
  async run(context) {
    const { child, childBox } = await openBoth(context);
    const spot = await blankInside(context, childBox, child.kind);
    const verdict = await expectOutlives(context, () => context.user.pressAt(spot), [pressMark(spot)]);
    // The child's own checks say whether it should have stayed.
    return verdict === PASSED && !(await child.settled()) ? { ...PASSED, differs: "The child closed" } : verdict;
  },
};
