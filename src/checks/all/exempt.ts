import type { Check } from "../check";
import { expectOutlives } from "../expect";
import { ALL_BUT_TOOLTIPS } from "../kinds";
import { blocked } from "../verdict";

export const exempt: Check<"exempt"> = {
  id: "exempt",
  rule: 1,
  title: "A press on an exempt region, such as a toast, leaves it open",
  kinds: ALL_BUT_TOOLTIPS,
  faultOf: [],
  appliesTo: ({ notes, setup }) => notes.followsTtl || !!setup.exempt,
  guidance: {
    problem: "A press on an exempt region closes it",
    hurts: "Anyone who answers a toast while it is open.",
    repeat: "Click the exempt region.",
    fix: "Count elements with data-ttl-exempt as inside.",
  },
  async run(context) {
    const { setup, popup, probes, user } = context;
    // A modal covers the popup that it was opened from, or outlives it.
    const beside = popup.isModal && setup.parent ? document.body : await popup.trigger();
    const added = setup.exempt ? undefined : probes.addToPage("div", beside);
    added?.setAttribute("data-ttl-exempt", "");
    added?.style.setProperty("z-index", "2147483647");
    await popup.open();
    const region = added ?? (await context.until(() => setup.exempt?.find()));
    if (!region) throw blocked(setup.exempt?.whyMissing() ?? "");
    return expectOutlives(context, () => user.click(region));
  },
};
