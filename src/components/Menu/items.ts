import { focusFirst } from "../../dom/focus";

export const ENABLED_ITEM = "[role^=menuitem]:not([aria-disabled=true])";

/** A submenu is portalled, so its items are not among these. */
export function itemsOf(menu: Element): HTMLElement[] {
  return [...menu.querySelectorAll<HTMLElement>(ENABLED_ITEM)];
}

export function focusFirstItem(menu: HTMLElement): void {
  focusFirst([...itemsOf(menu), menu]);
}

export function focusLastItem(menu: HTMLElement): void {
  focusFirst([...itemsOf(menu).reverse(), menu], false);
}

/** The link that an item is, or holds. */
export function linkIn(item: Element): Element | null {
  return item.matches("a[href]") ? item : item.querySelector("a[href]");
}
