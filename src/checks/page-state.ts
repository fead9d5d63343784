import { hasContent } from "../observe/dom/shapes";
import { isOnScreen } from "../observe/on-screen";
import { holds, matches } from "../observe/tree";
import { middleOf, spotOn } from "./input/aim";
import { describeElement } from "./input/describe";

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

/** The page as it was, to compare with. */
export interface PageBefore {
  wasLocked: boolean;
  /** What a popup has since left holding it. */
  leftBehind(): string | undefined;
  /** What has since been taken from, or left over, a popup that was open in it. */
  harmToParent(): string | undefined;
}

/** A lock that `earlier` had is owed still, though a closing since then may have lifted it. */
export function notePage(trigger?: Element, earlier?: PageBefore): PageBefore {
  const wasReachable = !!trigger && !!spotOn(trigger);
  const wasHidden = new Set(document.body.querySelectorAll(HIDDEN));
  const wasLocked = isLocked() || !!earlier?.wasLocked;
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
  const existing = new WeakSet(document.body.querySelectorAll("*"));

  function inTheWay(): string | undefined {
    // A popup that stays in the document may hide itself once it has been used.
    const hidden = [...document.body.querySelectorAll(HIDDEN)].find(
      (element) => existing.has(element) && !wasHidden.has(element) && isOnScreen(element) && hasContent(element),
    );
    if (hidden) return `${describeElement(hidden)} is still ${matches(hidden, "[inert]") ? "inert" : "aria-hidden"}`;
    if (!wasReachable || !isOnScreen(trigger) || spotOn(trigger)) return undefined;
    const { x, y, target } = middleOf(trigger);
    const isInView = x > 0 && y > 0 && x < innerWidth && y < innerHeight;
    return isInView && !holds(target, trigger) ? `${describeElement(target)} still covers the trigger` : undefined;
  }

  return {
    wasLocked,
    leftBehind() {
      const changed = styles.find(({ isLeft }) => isLeft());
      if (!changed) return inTheWay();
      return `${describeElement(changed.element)} still has ${changed.property}: ${changed.read()}`;
    },
    harmToParent: () => (wasLocked && !isLocked() ? "The page's scroll lock is lifted" : inTheWay()),
  };
}

export function isLocked(): boolean {
  const [root, body] = [getComputedStyle(document.documentElement), getComputedStyle(document.body)];
  return (
    body.position === "fixed" || /hidden|clip/.test(root.overflowY === "visible" ? body.overflowY : root.overflowY)
  );
}
