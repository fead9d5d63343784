import { matches } from "../tree";
import type { PopupRole } from "../types";

const ROLES: readonly string[] = ["dialog", "alertdialog", "menu", "listbox", "tooltip"] satisfies PopupRole[];

export function roleOf(element: Element): PopupRole | null {
  const role = element.getAttribute("role");
  if (role && ROLES.includes(role)) return role as PopupRole;
  return element.localName === "dialog" && !role ? "dialog" : null;
}

export function isDialog(role: PopupRole | null): boolean {
  return role === "dialog" || role === "alertdialog";
}

/** Ant Design gives the role to a copy of its list, with no size, that only screen readers meet. */
export function isSizelessCopy(element: Element): boolean {
  return element.clientWidth <= 1 && element.clientHeight <= 1 && element.checkVisibility({ checkVisibilityCSS: true });
}

/** Whether the browser itself opens and closes it. A manual popover is closed only by code. */
export function isNative(element: Element): boolean {
  return matches(element, "dialog:modal, dialog[closedby], [popover]:not([popover=manual])");
}
