import { floats } from "../../../observe/dom/boxes";
import { CONTROL } from "../../../observe/controls";
import { nameOfControl } from "../../../observe/names";
import { isOnScreen } from "../../../observe/on-screen";
import { childrenOf, lineOf, matches, parentOf } from "../../../observe/tree";
import { bestSpotOn } from "../../../checks/input/aim";
import { isTextField } from "../../../checks/parts";
import type { Gesture } from "../../../checks/input/gestures";
import type { Candidate } from "../route";
import { addressOf, classesOf } from "./address";
import { interestsOf } from "./handlers";

const DECLARED =
  "[aria-haspopup]:not([aria-haspopup=false]), [aria-expanded], [role=combobox], [popovertarget], [commandfor]";
const HINTED = "[tabindex='0'], [aria-describedby], [role=tooltip], [role=row][aria-selected]";
/** How libraries that listen at the document mark their triggers. */
const MARK = /^data-.*(toggle|tooltip|tip$|tippy|popover|dropdown|modal|trigger)/;
/** A press on these opens a picker of the system's, which is no part of the page. */
const SYSTEM = "select, input:is([type=file], [type=color], [type^=date], [type=time], [type=month], [type=week])";
/** A press on these makes a choice, which ends the popup that holds them. */
const CHOICE = "[role=option], [role=gridcell], [role=gridcell] *, [role=menuitemradio], [role=menuitemcheckbox]";
const LIFELESS =
  "script, style, template, iframe, video, audio, option, ttl-overlay, [inert], [data-dismissal-contract]";
/** These are hidden for good. A live region speaks only to screen readers. */
const NEVER_SHOWN = "style, script, [role=status], [role=alert], [role=log], [aria-live]:not([role=tooltip])";
/** More than this are never tried, and each costs a look at the screen. Declared triggers have as many again. */
const MOST = 400;

/** The elements on screen under `scope` that might open a popup, the likeliest first, and how many more there are. */
export function elementsToTry(scope: Element, isInPopup: boolean): { elements: Element[]; beyond: number } {
  const found: Element[] = [];
  let beyond = 0;
  const visit = (element: Element, isInControl: boolean): void => {
    if (matches(element, LIFELESS) || getComputedStyle(element).display === "none") return;
    const isDeclared = matches(element, DECLARED);
    const isControl = matches(element, CONTROL);
    const isChoice = isInPopup && !isDeclared && matches(element, CHOICE);
    // A tag's cross or an option's hint may be a trigger of its own, inside another.
    const isWorthIt = (): boolean =>
      isDeclared || isControl || (isInControl ? interestsOf(element).includes("hover") : !!signOfTrigger(element));
    const hasRoom = found.length < (isDeclared ? 2 * MOST : MOST);
    // A list that listens for its options is no more a trigger than they are.
    const isList = isInPopup && !isDeclared && matches(element, "[role=listbox]");
    if (!isChoice && !isList && isWorthIt()) {
      if (!hasRoom) beyond += Number(element.checkVisibility());
      else if (isOnScreen(element)) found.push(element);
    }
    if (element.localName === "svg" || isChoice) return;
    for (const child of childrenOf(element)) visit(child, isInControl || isControl);
  };
  for (const child of childrenOf(scope)) visit(child, false);
  // A label only passes its press on, to a field whose frame is the truer trigger.
  const rank = (element: Element): number =>
    matches(element, DECLARED) ? 0 : matches(element, "label") ? 3 : matches(element, CONTROL) ? 1 : 2;
  return { elements: found.sort((a, b) => rank(a) - rank(b)), beyond };
}

/** What shows that an element which is no control may be a trigger. */
function signOfTrigger(element: Element): string | undefined {
  if (matches(element, HINTED) || element.getAttributeNames().some((name) => MARK.test(name)))
    return "its attributes hint at a popup";
  const { cursor } = getComputedStyle(element);
  const parent = parentOf(element);
  if (/pointer|help/.test(cursor) && (!parent || getComputedStyle(parent).cursor !== cursor))
    return "it has a cursor of its own";
  if (interestsOf(element).length > 0) return "it listens to the pointer";
  return childrenOf(element).some(isHiddenBox) ? "it holds a hidden box" : undefined;
}

/** Styles alone may show it when the pointer is on its parent. */
function isHiddenBox(element: Element): boolean {
  return floats(element) && !!element.textContent.trim() && !matches(element, NEVER_SHOWN) && !isOnScreen(element);
}

/** Describes those of `elements` that a pointer can reach, and that are more than a wrapper round another. */
export function candidatesAmong(
  elements: readonly Element[],
  scope: Element,
): { candidates: Candidate[]; passedOver: string[] } {
  const { scrollX: left, scrollY: top } = window;
  const passedOver: string[] = [];
  const candidates = elements.flatMap((element): Candidate[] => {
    const label = labelOf(element);
    const target = reach(element);
    const isDeclared = matches(element, DECLARED);
    const inner = lineOf(target ?? null).slice(0, Math.max(lineOf(target ?? null).indexOf(element), 0));
    const isWrapper = !isDeclared && !matches(element, "button") && inner.some((each) => elements.includes(each));
    const gestures = isWrapper ? [] : gesturesFor(element);
    if (interestsOf(element).includes("context")) gestures.push("right-click");
    if (!target || gestures.length === 0) {
      passedOver.push(`${label}, as ${target ? "it only wraps another that is" : "the pointer cannot reach it"}`);
      return [];
    }
    const family = lineOf(element)
      .slice(0, 2)
      .map((each) => `${each.localName}.${classesOf(each)}`)
      .join();
    const why = isDeclared
      ? "it announces a popup"
      : matches(element, CONTROL)
        ? "it is a control"
        : (signOfTrigger(element) ?? "");
    return [{ address: addressOf(element, scope), label, gestures, family, isDeclared, why }];
  });
  window.scrollTo({ left, top, behavior: "instant" });
  return { candidates, passedOver };
}

/** What a pointer that aims at `element` meets, if it can meet it at all. */
export function reach(element: Element): Element | undefined {
  const spot = bestSpotOn(element);
  if (spot) return spot.target;
  element.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
  return bestSpotOn(element)?.target;
}

function gesturesFor(element: Element): Gesture[] {
  const leadsAway = matches(element, "a[href]:not([href^='#'], [href=''], [href^=javascript], [role=button])");
  const isLink = leadsAway && !matches(element, DECLARED) && !interestsOf(element).includes("press");
  if (isLink || matches(element, `${SYSTEM}, :disabled`)) return ["hover"];
  return isTextField(element) ? ["hover", "click", "arrow", "type"] : ["hover", "click"];
}

/** Such as `the button “Edit”`. */
export function labelOf(element: Element): string {
  const native = matches(element, "a") ? "link" : isTextField(element) ? "field" : element.closest("button")?.localName;
  const what = element.getAttribute("role")?.replace("menuitem", "menu item") ?? native;
  const name = nameOfControl(element);
  if (name) return what ? `the ${what} “${name}”` : `“${name}”`;
  const [firstClass] = element.classList;
  return `the unnamed ${what ?? `<${element.localName}>`}${firstClass ? ` (.${firstClass})` : ""}`;
}
