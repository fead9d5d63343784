import { controlOf } from "../observe/controls";
import { nameOfControl } from "../observe/names";
import { isOnScreen } from "../observe/on-screen";
import { closest, childrenOf, findWithin, matches } from "../observe/tree";
import type { Driver } from "./input/driver";

// The parts of a popup that nobody has pointed out.

const CLOSING_NAME = /^(close|cancel|dismiss|schließen|fermer|cerrar|закрыть|关闭|取消|閉じる|닫기)|^(x|×|✕|✖|✗|╳)$/i;
const ITEM = "[role=option], [role^=menuitem]";
export const DISABLED = ":disabled, [aria-disabled=true]";

/** The elements under `root` that pass `test` and are on screen, leaving out any that lie inside another. */
export function outermost(root: Element, test: (element: Element) => boolean): Element[] {
  return childrenOf(root).flatMap((child) => {
    if (child.localName === "svg") return test(child) && isOnScreen(child) ? [child] : [];
    if (!test(child)) return outermost(child, test);
    return isOnScreen(child) ? [child] : [];
  });
}

/** A control, or a plain element that acts as one. A pointing hand is often all that shows of its handler. */
export function isPressable(element: Element, driver: Driver): boolean {
  const isHand = getComputedStyle(element).cursor === "pointer";
  return controlOf(element) === element || isHand || !!driver.isPressable?.(element);
}

export function closeButtonIn(popup: Element, driver: Driver): Element | undefined {
  const isClosing = (control: Element): boolean =>
    CLOSING_NAME.test(nameOfControl(control)) || /close/i.test(control.getAttribute("class") ?? "");
  const controls = outermost(popup, (each) => isPressable(each, driver) && each.textContent.length < 40);
  return controls.find((control) => isClosing(control) && !matches(control, `${ITEM}, ${DISABLED}`));
}

/** An option or menu item that is disabled, or that only opens a submenu. */
export function cannotBeChosen(element: Element): boolean {
  return matches(element, ITEM) && matches(element, `${DISABLED}, [aria-haspopup]`);
}

/** The options or menu items that could be chosen. */
export function itemsIn(popup: Element, driver: Driver): Element[] {
  const declared = outermost(popup, (each) => matches(each, ITEM));
  if (declared.length > 0) return declared.filter((item) => !cannotBeChosen(item));
  // A list with no roles is a run of like things, each of which answers a press.
  const itemsUnder = (list: Element): Element[] => {
    const children = childrenOf(list).filter((child) => child.textContent.trim() && isOnScreen(child));
    const isItem = (child: Element): boolean =>
      child.localName === children[0]?.localName && !!findWithin(child, (each) => isPressable(each, driver));
    const isColumn = new Set(children.map((child) => child.getBoundingClientRect().top)).size === children.length;
    return children.length > 1 && isColumn && children.every(isItem) ? children : [];
  };
  const list = findWithin(popup, (each) => itemsUnder(each).length > 0);
  return list ? itemsUnder(list).filter((item) => !matches(item, DISABLED)) : [];
}

export function isTextField(element: Element): boolean {
  const isTyped = matches(element, "textarea, [contenteditable=true], input");
  return isTyped && !matches(element, "[type=button], [type=submit], [type=checkbox], [type=radio], [type=range]");
}

/** Whether a trigger can no longer be used. */
export function isGone(trigger: Element): boolean {
  return !isOnScreen(trigger) || matches(trigger, DISABLED);
}

/** The elements that an ARIA attribute of `element` points at. */
export function referredTo(element: Element, attribute: string): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

/** Whether its markup says that it opens a list of options. */
export function claimsList(trigger: Element | null): boolean {
  return !!closest(trigger, "[role=combobox], [aria-haspopup=listbox]");
}
