import { spotOn } from "../aim";
import { describeElement } from "../describe";
import { middleOf } from "./stage";

const HIDDEN = "[inert],[aria-hidden=true]";
const LOCKS = ["overflow-x", "overflow-y", "position", "pointer-events", "padding-right", "padding-left"];

/** Notes the page as it is. The function that it returns names what a popup has since left changed, if anything. */
export function notePage(trigger: Element): () => string | undefined {
  const wasReachable = !!spotOn(trigger);
  const usable = [...document.body.querySelectorAll("*")].filter((element) => !element.matches(HIDDEN));
  const styles = [document.documentElement, document.body].flatMap((element) =>
    LOCKS.map((property) => {
      const read = (): string => getComputedStyle(element).getPropertyValue(property);
      return { element, property, read, before: read() };
    }),
  );
  return () => {
    const changed = styles.find(({ read, before }) => read() !== before);
    if (changed) return `${describeElement(changed.element)} still has ${changed.property}: ${changed.read()}`;
    // A popup that stays in the document may hide itself once it has been used.
    const hidden = usable.find((element) => element.matches(HIDDEN) && element.checkVisibility());
    if (hidden) return `${describeElement(hidden)} is still ${hidden.matches("[inert]") ? "inert" : "aria-hidden"}`;
    const isCovered = wasReachable && trigger.isConnected && !spotOn(trigger);
    return isCovered ? `${describeElement(middleOf(trigger).target)} still covers the trigger` : undefined;
  };
}
