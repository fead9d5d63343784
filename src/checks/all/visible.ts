import { observe } from "../../observe";
import { controlOf } from "../../observe/controls";
import { floats } from "../../observe/dom/boxes";
import { areaOf, coversViewport, opacityOfBackground } from "../../observe/dom/shapes";
import { closest, elementAt, holds, lineOf } from "../../observe/tree";
import type { SeenPopup } from "../../observe/types";
import type { Check } from "../check";
import { describeTag } from "../input/describe";
import { KINDS } from "../kinds";
import { common, openingOf, piecesOf, roomToScroll, surroundingsOf, windowRect, type Piece } from "../layout";
import { isLocked } from "../page-state";
import { DISABLED } from "../parts";
import { failed, markOn, PASSED, type Verdict } from "../verdict";

/** So many pixels of its text, or of its box, may be lost before anybody minds. */
const SLACK = { content: 3, box: 20 };
const NOTICE = "[data-ttl-exempt], [role=status], [role=alert], ttl-overlay";

export const visible: Check<"visible"> = {
  id: "visible",
  title: "It can be seen whole",
  kinds: KINDS,
  faultOf: KINDS,
  turn: "looks",
  modes: ["phone", "reduced motion"],
  pictures: { after: "Open, with the part that cannot be seen marked" },
  guidance: {
    problem: "Part of it cannot be seen",
    hurts: "Everyone who needs what is in that part.",
    repeat: "Look at the whole of it.",
    fix: "Render it in a portal or the top layer (the popover attribute), above what holds it, and flip, shift or shrink it to fit the window.",
  },
  async run({ popup }) {
    const box = await popup.open();
    const whole = box.getBoundingClientRect();
    // A list that scrolls inside itself is sound.
    const pieces = piecesOf(box).flatMap(({ element, rect }) => {
      const inner = surroundingsOf(element).clippers.filter((each) => holds(box, each));
      const shown = inner.map(openingOf).reduce(common, rect);
      return areaOf(common(shown, whole)) > 4 ? [{ element, rect: shown }] : [];
    });
    return (
      cutOff(box, pieces, popup.isModal) ??
      covered(box, pieces, popup.is("tooltip"), await popup.triggerIfAny()) ??
      PASSED
    );
  },
};

/** A modal that is too tall is for `reachable` to judge. */
function cutOff(box: Element, pieces: readonly Piece[], isModal: boolean): Verdict | undefined {
  const parts = [...pieces, { element: box, rect: box.getBoundingClientRect() }];
  for (const [at, { element, rect }] of parts.entries()) {
    const slack = at < pieces.length ? SLACK.content : SLACK.box;
    const { clippers, isFixed } = surroundingsOf(element);
    const outer = clippers.filter((each) => !holds(box, each));
    let shown = rect;
    for (const clipper of [...outer, undefined]) {
      const opening = clipper ? openingOf(clipper) : windowRect();
      const { up, down } = isModal ? { up: Infinity, down: Infinity } : pageScroll(clipper, isFixed, box);
      const lost = {
        left: opening.left - shown.left,
        right: shown.right - opening.right,
        top: opening.top - shown.top - up,
        bottom: shown.bottom - opening.bottom - down,
      };
      const [edge] = Object.entries(lost).find(([, pixels]) => pixels > slack) ?? [];
      if (edge) return lossAt(edge, box, clipper, opening);
      shown = common(shown, opening);
      if (areaOf(shown) === 0) break;
    }
  }
  return undefined;
}

/** What lies below the fold of a page that scrolls anyway, or of a pane that stands in for it, is not lost. */
function pageScroll(clipper: Element | undefined, isFixed: boolean, box: Element): { up: number; down: number } {
  if (clipper) {
    const isPage = clipper.getBoundingClientRect().bottom > innerHeight - 2 && clipper.clientHeight > innerHeight / 2;
    return isPage ? roomToScroll(clipper) : { up: 0, down: 0 };
  }
  if (isFixed || isLocked() || !document.scrollingElement) return { up: 0, down: 0 };
  const { top, height } = box.getBoundingClientRect();
  const isMostlyBelowShortPage =
    document.body.scrollHeight <= innerHeight && top + height / 2 > innerHeight && top > height * 2;
  const { up, down } = roomToScroll(document.scrollingElement);
  return { up, down: isMostlyBelowShortPage ? 0 : down };
}

function lossAt(edge: string, box: Element, clipper: Element | undefined, opening: DOMRect): Verdict {
  const whole = box.getBoundingClientRect();
  const share = Math.max(Math.round(100 - (100 * areaOf(common(whole, opening))) / areaOf(whole)), 1);
  const marks = [markOn(box, "The whole popup"), ...(clipper ? [markOn(clipper, "What cuts it off")] : [])];
  if (!clipper) return failed(`${share}% of it is off the ${edge} of the window`, { marks, cause: "off the screen" });
  const how = `overflow: ${getComputedStyle(clipper).overflow}`;
  return failed(`${share}% of it is cut off at the ${edge} by ${describeTag(clipper)}, which has ${how}`, {
    marks,
    cause: `clipped by ${describeTag(clipper)}`,
  });
}

function covered(
  box: HTMLElement,
  pieces: readonly Piece[],
  isTooltip: boolean,
  trigger: Element | undefined,
): Verdict | undefined {
  const open = observe()
    .popups()
    .filter(({ ttl }) => ttl > 0);
  const isAncestor = ({ surface }: SeenPopup): boolean => holds(surface, trigger ?? box);
  // Its own child rightly lies over it, and a story may show many at once.
  const isAlone = open.every(
    (each) =>
      holds(each.surface, box) ||
      holds(box, each.surface) ||
      isAncestor(each) ||
      (!!trigger && each.kind === "modal" && !holds(box, each.trigger)),
  );
  if (!isAlone || (isTooltip && closest(box, "[inert]") && !document.querySelector(":modal"))) return undefined;
  const own =
    lineOf(box).findLast((each) => floats(each) && !holds(each, trigger ?? null) && !coversViewport(each)) ?? box;
  // A tooltip often lets the pointer through, and is no less seen for that.
  const solid = isTooltip ? box.animate({ pointerEvents: ["auto", "auto"] }, { duration: Infinity }) : undefined;
  try {
    for (const { element, rect } of pieces) {
      const { x, y, width, height } = surroundingsOf(element)
        .clippers.map(openingOf)
        .reduce(common, common(rect, windowRect()));
      const top = width > 4 && height > 4 ? elementAt(x + width / 2, y + height / 2) : null;
      if (!top || holds(own, top) || holds(top, box) || closest(top, NOTICE)) continue;
      if (getComputedStyle(element).pointerEvents === "none" && (isTooltip || closest(element, DISABLED))) continue;
      const cover = lineOf(top).find((each) => !holds(each, box) && opacityOfBackground(each) > 0.3);
      if (!cover && (isTooltip || !controlOf(element))) continue;
      const what = describeTag(cover ?? top);
      const marks = [markOn(box, "The popup"), markOn(cover ?? top, "What covers it")];
      return failed(cover ? `It lies behind ${what}` : `A press on it goes to ${what} instead`, {
        marks,
        cause: `behind ${what}`,
      });
    }
    return undefined;
  } finally {
    solid?.cancel();
  }
}
