import type { Kind } from "../../../checks/kinds";
import { isTextField, referredTo } from "../../../checks/parts";
import { shownHints } from "../../../checks/shown";
import { callsToSpies } from "../../../host/canvas";
import { floats } from "../../../observe/dom/boxes";
import { roleOf } from "../../../observe/dom/roles";
import { ownText } from "../../../observe/names";
import { isOnScreen } from "../../../observe/on-screen";
import { childrenOf, closest, findWithin, holds, lineOf, matches } from "../../../observe/tree";
import type { Silence } from "../route";

const PROMISING =
  "[aria-haspopup]:not([aria-haspopup=false]), [role=combobox], [popovertarget]:not([popovertargetaction=hide]), [commandfor][command=show-modal], [commandfor][command$=-popover]:not([command^=hide])";
const OFF =
  ":disabled, [aria-disabled=true], [disabled], [data-disabled], [aria-busy=true], [aria-readonly=true], [class*=disabled i]:not([class*='disabled:'], [class*='disabled]'])";
const KINDS: Record<string, Kind> = { menu: "menu", true: "menu", listbox: "dropdown" };

export interface Change {
  /** Whether anything has come on screen, or gone. */
  isVisible: boolean;
  /** A box that has been shown where nobody can see it. */
  isOffScreen: boolean;
  /** The story was told of the press, and may be leaving the rest to an app. */
  isLogged: boolean;
  /** What the trigger controls was showing before the press, as the list under a search field does. */
  wasShowing: boolean;
}

/** Notes what is showing. The function that it returns tells how that has changed, outside `trigger`. */
export function noteScreen(trigger: Element): () => Change {
  const [before, calls] = [showing(), callsToSpies()];
  const wasShowing = isTextField(trigger) && referredTo(trigger, "aria-controls").some(isOnScreen);
  return () => {
    const now = showing();
    const isOutside = (element: Element): boolean =>
      !holds(trigger, element) || lineOf(element).slice(0, lineOf(element).indexOf(trigger)).some(floats);
    const came = [...now].filter((each) => !before.has(each) && isOutside(each));
    const hasGone = [...before].some((each) => !now.has(each) && isOutside(each));
    const isFloating = (element: Element): boolean => lineOf(element).some(floats) && element.clientHeight > 8;
    return {
      isVisible: hasGone || came.some(isOnScreen),
      isOffScreen: came.some(isFloating),
      isLogged: callsToSpies() > calls,
      wasShowing,
    };
  };
}

function showing(): Set<Element> {
  const found = new Set<Element>();
  const hints = shownHints();
  const visit = (element: Element): void => {
    if (hints.includes(element)) return;
    const isContent = matches(element, "input, img, svg, canvas, iframe") || !!ownText(element);
    if (isContent && element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true }) && !isFolded(element))
      found.add(element);
    if (element.localName !== "svg") childrenOf(element).forEach(visit);
  };
  visit(document.body);
  return found;
}

/** An accordion may hide its content in a box of no height. */
function isFolded(element: Element): boolean {
  return lineOf(element)
    .slice(0, 6)
    .some((each) => each.clientHeight === 0 && getComputedStyle(each).overflowY !== "visible");
}

/** What to say of a trigger that has opened no popup, if it had promised one. */
export function silenceOf(trigger: Element, change: Change, error: string | undefined): Silence | undefined {
  if (
    lineOf(trigger)
      .slice(0, 3)
      .some((each) => matches(each, OFF)) ||
    matches(trigger, "select, [list]") ||
    change.wasShowing
  )
    return undefined;
  const [controlled] = referredTo(trigger, "aria-controls");
  const isPromise = matches(trigger, PROMISING);
  if (!isPromise && (change.isVisible || !isExpanderOfPopup(trigger, controlled))) return undefined;
  const kind = matches(trigger, "[role=combobox]")
    ? "combobox"
    : (KINDS[trigger.getAttribute("aria-haspopup") ?? ""] ?? "popover");
  const silence = (isFault: boolean, detail: string): Silence => ({ kind, isFault, detail, hasThrown: !!error });
  if (error) return silence(true, `It announces a popup, and pressing it throws ${error}`);
  if (change.isVisible) return silence(false, "it announces a popup, and what it shows was not taken for one");
  if (change.isOffScreen) return silence(true, "It opens off the screen, where nobody can see it");
  if (change.isLogged) return silence(false, "it announces a popup, and the story only logs the press");
  const hasOptions = !!controlled && !!findWithin(controlled, (each) => matches(each, "[role=option]"));
  const isField = !!findWithin(trigger, isTextField);
  if (isField && !hasOptions) return silence(false, "it announces a list, and nothing that was typed brought one");
  return silence(true, "It announces a popup, and neither a click nor a key shows one");
}

/** aria-expanded alone may be an accordion's, a tree's or a row's. */
function isExpanderOfPopup(trigger: Element, controlled: Element | undefined): boolean {
  if (!matches(trigger, "[aria-expanded]")) return false;
  if (controlled) return !!findWithin(controlled, (each) => !!roleOf(each)) || floats(controlled);
  const isOfSection = !!closest(
    trigger,
    "h1, h2, h3, h4, h5, h6, [role=heading], summary, [role=tree], [role=tab], tr, [role=row], [class*=accordion i], [class*=collaps i]",
  );
  const next = trigger.nextElementSibling;
  return !isOfSection && !!next && !isOnScreen(next) && (floats(next) || !!roleOf(next));
}
