import { isDeliberate, isModal } from "../ttl";
import { foreignLayerBeneath } from "./foreign";
import { LAYER, topModalLayer, type Page, type PagePopup } from "./page";
import { ancestry, isBackdrop } from "./tree";

export const EXEMPT = "[data-ttl-exempt]";

export function isExempt(path: readonly Element[]): boolean {
  return path.some((element) => element.matches(EXEMPT));
}

/** `path`, and on through the frames that its document is in. */
export function withFrames(path: readonly Element[]): readonly Element[] {
  const frame = path[0]?.ownerDocument.defaultView?.frameElement;
  return frame ? [...path, ...withFrames(ancestry(frame))] : path;
}

/** What a pointer meets, looking into open shadow roots. */
export function elementAt(root: Document | ShadowRoot, point: MouseEvent): Element | null {
  const hit = root.elementFromPoint(point.clientX, point.clientY);
  if (!hit?.shadowRoot || hit.shadowRoot === root) return hit;
  return elementAt(hit.shadowRoot, point) ?? hit;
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
  const whole = withFrames(path);
  // A modal is dismissed on its backdrop, which covers its own document and no other.
  const elsewhere = stack.filter((popup) => isModal(popup) && popup.layer && !page.layers.includes(popup.layer));
  return [...elsewhere, ...modalUnderOverlay(page, path), ...triggersOn(whole, stack), ...surfacesOn(whole, stack)];
}

/** A password manager's overlay is in no React tree. It belongs to the modal because it came later and is not ours. */
function modalUnderOverlay(page: Page, path: readonly Element[]): PagePopup[] {
  const modal = topModalLayer(page);
  if (!modal?.background.isInLatecomer(path[0])) return [];
  const isOurs = path.some((element) => element.matches(LAYER));
  return isOurs ? [] : [modal.popup];
}

/** Whether a press is on the backdrop of the foreign layer that our top popup has opened over. */
export function isOnForeignBackdrop(press: MouseEvent, path: readonly Element[], stack: readonly PagePopup[]): boolean {
  const [target] = path;
  const top = stack.findLast(isDeliberate);
  const beneath = top && foreignLayerBeneath(top);
  if (!beneath || !target || path.some((element) => element.matches(LAYER))) return false;
  if (top.layer?.background.isInLatecomer(target)) return false;
  if (target.localName === "dialog") {
    // A native dialog is the target of the presses on its backdrop too.
    const { left, top: above, right, bottom } = target.getBoundingClientRect();
    return press.clientX < left || press.clientX > right || press.clientY < above || press.clientY > bottom;
  }
  // Radix switches the pointer off for the body, so a press beside a dialog with no overlay meets the root.
  if (target.localName === "html") return true;
  // MUI's backdrop is a box that fills a fixed parent.
  const isFilling = (parent: Element | undefined): boolean =>
    !!parent && isBackdrop(parent) && parent.clientHeight === target.clientHeight && !path.includes(beneath);
  return isBackdrop(target) || isFilling(path[1]);
}
