// Other libraries' layers, and the browser's own, told by the roles that they give themselves.

import { LAYER, type Page, type PagePopup } from "./page";
import { ancestry, closest, focusedIn, holds, isFixed, isRendered } from "./tree";

/** Layers that may trap the focus or hide the rest of the page, so that a popup works only inside them. */
const DIALOG = "dialog[open],[popover],[role$=dialog],[aria-modal=true]";
/** Those, and the others that close on Escape. The last is how MUI marks its popovers and drawers. */
const ANY_LAYER = `${DIALOG},[role=menu],[role=listbox],body>[role=presentation]`;
/** How libraries mark a layer that is playing its exit. */
const LEAVING = "[data-state=closed],[data-closed],[data-exiting]";
/** These are `[popover]` when they are lifted. */
const OURS = `[data-ttl],${LAYER},[popover][data-ttl-exempt]`;

function isOpenForeign(element: Element, selector: string): boolean {
  return element.matches(selector) && !element.matches(`${OURS},${LEAVING}`) && isRendered(element);
}

/** The nearest foreign dialog that holds `element`. */
export function dialogAround(element: Element | null | undefined): Element | undefined {
  return ancestry(element).find((each) => isOpenForeign(each, DIALOG));
}

/** The foreign layer that `popup` has opened over, if any. */
export function foreignLayerBeneath({ surface, trigger }: PagePopup): Element | undefined {
  const beneath = [...ancestry(surface).slice(1), ...ancestry(trigger).slice(1)];
  return beneath.find((each) => isOpenForeign(each, ANY_LAYER));
}

/** Whether the user is at work in a foreign layer above `top`, so that a gesture is meant for that. */
export function hasForeignLayerAbove({ document }: Page, top: PagePopup): boolean {
  const { surface, layer } = top;
  if (!surface) return false;
  const focused = focusedIn(document);
  const isAbove = (element: Element): boolean => {
    if (holds(element, surface) || holds(element, top.trigger)) return false;
    if (element.matches("dialog,[popover]")) return true;
    const line = ancestry(element);
    // A list may be part of the popup's own content, as in a command palette, and then it is not fixed.
    if (line.includes(surface)) return line.slice(0, line.indexOf(surface)).some(isFixed);
    return !!layer && layer.background.isInLatecomer(element);
  };
  return [...ancestry(focused), listOf(focused)].some(
    (each) => each && isOpenForeign(each, ANY_LAYER) && isAbove(each),
  );
}

/** A combobox keeps the focus while its list is open. */
function listOf(control: Element | undefined): Element | null | undefined {
  if (!control?.matches("[aria-expanded=true]")) return undefined;
  const id = control.getAttribute("aria-controls");
  return id ? control.ownerDocument.getElementById(id) : undefined;
}

/** The browser closes its own popovers on Escape, wherever the focus is. */
export function hasNativePopoverAbove({ document }: Page, { surface }: PagePopup): boolean {
  const popovers = [...document.querySelectorAll("[popover]:not([popover=manual])")];
  return !!surface && popovers.some((popover) => popover.matches(":popover-open") && !holds(popover, surface));
}

const askedTooltips = new WeakSet<Element>();

/** Gives a foreign tooltip above `top` one Escape. Not more, because many a tooltip ignores the key. */
export function yieldToTooltip({ layer }: PagePopup): boolean {
  const tooltip = layer?.background
    .latecomers()
    .flatMap((element) => [element, ...element.querySelectorAll("[role=tooltip]")])
    .find((each) => isOpenForeign(each, "[role=tooltip]") && !closest(each, LEAVING) && !askedTooltips.has(each));
  if (tooltip) askedTooltips.add(tooltip);
  return !!tooltip;
}
