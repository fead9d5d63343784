import { isModal } from "../ttl";
import type { Page, PagePopup } from "./page";

export const EXEMPT = "[data-ttl-exempt]";

export function isExempt(path: readonly Element[]): boolean {
  return path.some((element) => element.matches(EXEMPT));
}

export function surfacesOn(path: readonly Element[], stack: readonly PagePopup[]): PagePopup[] {
  const [target] = path;
  return stack.filter((popup) => (popup.surface ? path.includes(popup.surface) : target && popup.owns?.(target)));
}

export function triggersOn(path: readonly Element[], stack: readonly PagePopup[]): PagePopup[] {
  return stack.filter(({ trigger, triggerIsOutside }) => trigger && !triggerIsOutside && path.includes(trigger));
}

/** The popups that a pointer on `path` is inside. */
export function hitsOn(page: Page, path: readonly Element[], stack: readonly PagePopup[]): PagePopup[] {
  const modal = isAddedOverModal(page, path) ? stack.findLast(isModal) : undefined;
  return [...(modal ? [modal] : []), ...triggersOn(path, stack), ...surfacesOn(path, stack)];
}

/** A password manager's overlay is in no React tree. It belongs to the modal because it came later and is not ours. */
function isAddedOverModal({ modals, document }: Page, path: readonly Element[]): boolean {
  const outermost = path.findLast((element) => element !== document.body && element !== document.documentElement);
  const hold = modals.at(-1);
  return !!hold && !!outermost && !hold.background.has(outermost) && !outermost.matches("[data-ttl-layer]");
}
