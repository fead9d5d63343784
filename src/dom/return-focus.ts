import { isModal } from "../ttl";
import { FOCUSABLE, focusFirst, focusInto, focusNear, moveQuietly, surroundingsOf, type FocusTargets } from "./focus";
import { pageOf, topModalLayer, type FocusReturn, type PagePopup } from "./page";
import { ancestry, closest, focusedIn, holds, isElement } from "./tree";

/** What opens a popup now: the focused element or, since Safari does not focus a clicked button, the pressed one. */
export function openerIn(document: Document): Element | undefined {
  const focused = focusedIn(document);
  const pressed = closest(pageOf(document).pressed?.deref(), FOCUSABLE);
  const missedFocus = pressed?.isConnected && (!focused || holds(focused, pressed));
  return missedFocus ? pressed : focused;
}

/** Where the focus will go when `popup` closes. Call it on opening, while the opener still has the focus. */
export function noteFocus(popup: PagePopup, document: Document): FocusReturn {
  const opener = openerIn(document);
  // The popup that this one is opened from may close first, as one step of a wizard does. Its targets are kept.
  const { surfaces } = pageOf(document);
  const from = ancestry(opener)
    .map((element) => surfaces.get(element))
    .find(Boolean);
  const first = popup.opensAnywhere || holds(popup.trigger, opener) ? [opener, popup] : [popup, opener];
  const targets = [
    ...first,
    ...(from?.opensAnywhere ? [] : lineOf(from)),
    ...(from?.returnTo?.targets ?? []),
    ...lineOf(popup.parent),
  ];
  const surroundings = [...surroundingsOf(popup.trigger ?? opener), ...(from?.returnTo?.surroundings ?? [])];
  return {
    targets: [...new Set(targets)].filter((target) => target !== undefined),
    surroundings: [...new Set(surroundings)].filter((element) => element.isConnected),
  };
}

function lineOf(popup: PagePopup | null | undefined): PagePopup[] {
  return popup ? [popup, ...lineOf(popup.parent)] : [];
}

/** The elements that the focus may go back to, as they are now. */
export function returnTargets(popup: PagePopup): FocusTargets {
  return (popup.returnTo?.targets ?? []).flatMap((target) => {
    if (isElement(target)) return [target];
    return target === popup ? [target.trigger] : [target.trigger, target.surface];
  });
}

/** Hands the focus back, unless the user or the app has put it elsewhere. */
export function returnFocus(popup: PagePopup, document: Document): void {
  const targets = returnTargets(popup);
  if (!isAdrift(document, targets) || hasLeftFrame(popup, document)) return;
  const modal = topModalLayer(pageOf(document))?.popup.surface;
  const surroundings = [...(popup.returnTo?.surroundings ?? []), ...(isModal(popup) ? [document.body] : [])];
  moveQuietly(document, () => {
    if (focusFirst(targets) || focusNear(surroundings, modal ?? document.body)) return;
    if (modal) focusInto(modal);
  });
}

function isAdrift(document: Document, targets: FocusTargets): boolean {
  const focused = focusedIn(document);
  if (!focused || closest(focused, "[inert]")) return true;
  // A press on a dialog's blank space focuses the dialog, which is no choice of the user's.
  return focused.matches("[role$=dialog],dialog,.ttl-dialog-body") && holds(focused, targets.find(Boolean));
}

/** Whether the focus has gone from the frame that holds `popup` to an element of the page round it. */
function hasLeftFrame({ store }: PagePopup, document: Document): boolean {
  const frame = document.defaultView?.frameElement;
  if (!frame || !pageOf(frame.ownerDocument).stores.has(store)) return false;
  const focused = focusedIn(frame.ownerDocument);
  return !!focused && focused !== frame;
}
