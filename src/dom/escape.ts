import { survivorsOfEscape } from "../ttl";
import { afterHandlers, pathOf } from "./events";
import { foreignLayerBeneath, hasForeignLayerAbove, hasNativePopoverAbove, yieldToTooltip } from "./foreign";
import { beginGesture, endGesture, openPopups, type Page, type PagePopup } from "./page";
import { holds } from "./tree";

/**
 * Notes who is on top now, before a handler can close it, and ends the gesture after the page's handlers.
 * It returns a function that ends it at once.
 */
export function beginEscape(page: Page, view: Window, event: KeyboardEvent): () => void {
  const stack = openPopups(page);
  const top = stack.at(-1);
  const isForAnother =
    !!top && (hasForeignLayerAbove(page, top) || hasNativePopoverAbove(page, top) || yieldToTooltip(top));
  beginGesture(page, "escape");
  const finish = afterHandlers(view, event, () => {
    page.keepEscape = undefined;
    const handled = event.defaultPrevented || isForAnother;
    // The key is spent: it must not also leave full screen or close a native dialog beneath.
    if (top && !handled) event.preventDefault();
    const survivors = survivorsOfEscape(stack, handled);
    endGesture(page, (store) => store.endGesture(survivors, event));
  });
  if (top && !isForAnother && foreignLayerBeneath(top)) keepFromLayerBeneath(page, top, event, finish);
  return finish;
}

/** Lets the key reach the widgets in `top`, which may want it, and nothing that lies beneath. */
function keepFromLayerBeneath(page: Page, top: PagePopup, event: KeyboardEvent, finish: () => void): void {
  page.keepEscape = (popup) => {
    if (popup !== top) return false;
    event.stopImmediatePropagation();
    finish();
    return true;
  };
  const [target] = pathOf(event);
  const { layer } = top;
  const isInside = layer && (holds(layer.element, target) || layer.background.isInLatecomer(target));
  if (isInside) return lookUsedToDocument(page, event);
  event.stopPropagation();
  finish();
}

/**
 * Radix hears Escape as it passes the document on its way down, and leaves alone one that has been used. Really
 * preventing it there would tell the widgets inside the same.
 */
function lookUsedToDocument({ document }: Page, event: Event): void {
  Object.defineProperty(event, "defaultPrevented", {
    configurable: true,
    get: () => !event.returnValue || (event.currentTarget === document && event.eventPhase === event.CAPTURING_PHASE),
  });
}
