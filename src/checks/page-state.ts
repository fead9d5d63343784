import { hasContent } from "../observe/dom/shapes";
import { isOnScreen } from "../observe/on-screen";
import { holds, matches } from "../observe/tree";
import { spotOn } from "./input/aim";
import { describeElement } from "./input/describe";
import { middleOf } from "./stage";

const HIDDEN = "[inert],[aria-hidden=true]";

/** Each property by which a popup takes hold of the page, with the values that mean it has. */
const LOCKS: [property: string, held: RegExp][] = [
  ["overflow-x", /hidden|clip/],
  ["overflow-y", /hidden|clip/],
  ["position", /fixed/],
  ["pointer-events", /none/],
  ["padding-right", /^[1-9]/],
  ["padding-left", /^[1-9]/],
];

/** Notes the page as it is. The function that it returns names what a popup has since left holding it, if anything. */
export function notePage(trigger?: Element): () => string | undefined {
  const wasReachable = !!trigger && !!spotOn(trigger);
  const usable = [...document.body.querySelectorAll("*")].filter((element) => !matches(element, HIDDEN));
  const styles = [document.documentElement, document.body].flatMap((element) =>
    LOCKS.map(([property, held]) => {
      const read = (): string => getComputedStyle(element).getPropertyValue(property);
      const before = read();
      // Setting `overflow` back to "auto", where it was "visible", frees the page just as well.
      const isLeft = (): boolean =>
        held.test(read()) && read() !== before && !(parseFloat(read()) < parseFloat(before));
      return { element, property, read, isLeft };
    }),
  );
  return () => {
    const changed = styles.find(({ isLeft }) => isLeft());
    if (changed) return `${describeElement(changed.element)} still has ${changed.property}: ${changed.read()}`;
    // A popup that stays in the document may hide itself once it has been used.
    const hidden = usable.find((element) => matches(element, HIDDEN) && isOnScreen(element) && hasContent(element));
    if (hidden) return `${describeElement(hidden)} is still ${matches(hidden, "[inert]") ? "inert" : "aria-hidden"}`;
    if (!wasReachable || !isOnScreen(trigger) || spotOn(trigger)) return undefined;
    const { x, y, target } = middleOf(trigger);
    const isInView = x > 0 && y > 0 && x < innerWidth && y < innerHeight;
    return isInView && !holds(target, trigger) ? `${describeElement(target)} still covers the trigger` : undefined;
  };
}
