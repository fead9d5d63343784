import { accessibleName } from "../../observe/names";
import { isOnScreen } from "../../observe/on-screen";
import { focused } from "../../observe/tree";
import type { Check } from "../check";
import { describeElement } from "../input/describe";
import type { AxeNode } from "../input/driver";
import { KINDS } from "../kinds";
import { failed, markOn, PASSED } from "../verdict";

const isUnseen = ({ element }: AxeNode): boolean => !!element && !isOnScreen(element) && !element.textContent;

/** By rule, what axe objects to though no user could meet it. */
const EXCUSES: Record<string, ((node: AxeNode) => boolean) | undefined> = {
  // A focus trap's guards are hidden and focusable by design, and hold the focus only for an instant.
  "aria-hidden-focus": isUnseen,
  // The arrow keys scroll a box that has been given the focus.
  "scrollable-region-focusable": ({ element }) => element === focused(),
  // Mantine starts a menu's focus on an empty element.
  "aria-required-children"({ any = [] }) {
    const strangers = any.flatMap(({ relatedNodes = [] }) => relatedNodes);
    return strangers.length > 0 && strangers.every(isUnseen);
  },
  // A calendar's "29" is a part of "November 29th", and a clock's "01" is said as in "1 hours".
  "label-content-name-mismatch": ({ element }) =>
    !!element && accessibleName(element).includes(element.textContent.trim().replace(/^0(?=\d$)/, "")),
};

export const axe: Check<"axe"> = {
  id: "axe",
  title: "axe-core finds no violation in it while it is open",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "looks",
  pictures: { after: "Open, with what axe objects to marked" },
  guidance: {
    problem: "axe finds a violation inside it",
    hurts: "People who use a screen reader or have low vision. A scan of the page never sees a closed popup.",
    repeat: "Run axe-core, or Storybook's Accessibility panel, while it is open.",
    fix: "Follow the axe rule that is named.",
  },
  async run({ popup, driver }) {
    const box = await popup.open();
    const { violations } = await (
      await driver.loadAxe()
    ).run(box, {
      runOnly: { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] },
      resultTypes: ["violations"],
      elementRef: true,
      selectors: false,
      iframes: false,
      preload: false,
    });
    const real = violations.flatMap((violation) => {
      const nodes = violation.nodes.filter((node) => !EXCUSES[violation.id]?.(node));
      return nodes.length > 0 ? [{ ...violation, nodes }] : [];
    });
    if (real.length === 0) return PASSED;
    const marks = real.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).flatMap(({ element }) => (element ? [markOn(element, id)] : [])),
    );
    const lines = real.map(
      ({ id, help, nodes }) => `${help}, at ${describeElement(nodes[0]?.element ?? null)} (${id})`,
    );
    return failed(lines.join(". "), { marks, cause: real.map(({ id }) => id).join() });
  },
};
