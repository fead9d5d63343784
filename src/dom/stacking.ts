// Which element is painted over which: by z-index in the body, and by the browser's top layer anywhere else.

import { stopAll, type Stop } from "./events";
import { overrideStyle } from "./inline-style";
import { LAYER, pageAt, type PageLayer } from "./page";
import { ancestry, floats, holds } from "./tree";

/** What the browser's own stylesheet sets on a popover. */
const POPOVER_DEFAULTS = "top right bottom left width height margin border padding overflow color background-color";

export function isLifted(element: Element): boolean {
  return element.hasAttribute("popover");
}

/** Puts `element` in the top layer, where no z-index, transform or overflow can hide it, and keeps its look. */
export function lift(element: HTMLElement): Stop | undefined {
  if (isLifted(element) || !element.showPopover) return undefined;
  const computed = getComputedStyle(element);
  const names = POPOVER_DEFAULTS.split(" ");
  // Without a box, an element tells which of its lengths are `auto`.
  const show = overrideStyle(element, { display: "none" });
  const before = names.map((name) => [name, computed.getPropertyValue(name)] as const);
  element.popover = "manual";
  const changed = before.filter(([name, value]) => computed.getPropertyValue(name) !== value);
  show();
  const restore = overrideStyle(element, Object.fromEntries(changed));
  element.showPopover();
  return () => {
    element.popover = null;
    restore();
  };
}

/** The z-index that puts `element` over `other`, where document order settles a tie. */
function levelOver(element: Element, other: Element): number {
  const comesFirst = other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
  return (Number(getComputedStyle(other).zIndex) || 0) + (comesFirst ? 1 : 0);
}

/** Puts a layer in the body over the layers that are open, and over whatever holds `origin`. */
export function stackOver(layer: HTMLElement, beneath: readonly Element[], origin: Element | null | undefined): void {
  const needed = Math.max(...[...beneath, ...ancestry(origin)].map((other) => levelOver(layer, other)));
  if (needed > Number(getComputedStyle(layer).zIndex)) layer.style.zIndex = `${needed}`;
}

/**
 * Puts what floats in `element` over `layer`: other libraries' portals and toasts know nothing of ours. With
 * `evenInFlow`, an element with nothing that floats is raised itself.
 */
export function raiseOver(layer: Element, element: Element, { evenInFlow = false } = {}): (Stop | undefined)[] {
  if (element.closest(LAYER) || holds(element, layer)) return [];
  const { position, zIndex } = getComputedStyle(element);
  const children = [...element.children];
  const staysInFlow = position === "static" && (!evenInFlow || children.some(floats));
  if (staysInFlow) return children.flatMap((child) => raiseOver(layer, child));
  if (isLifted(layer)) {
    return floats(element) ? [lift(element as HTMLElement)] : children.flatMap((child) => raiseOver(layer, child));
  }
  const needed = levelOver(element, layer);
  if (position !== "static" && Number(zIndex) >= needed) return [];
  const positioned = position === "static" ? { position: "relative" } : undefined;
  return [overrideStyle(element as HTMLElement, { "z-index": `${needed}`, ...positioned })];
}

/** Keeps what is added to the body after `layer`, such as its children's portals, above it. */
export function keepLatecomersAbove(layer: PageLayer): Stop {
  const { layers, document } = pageAt(layer.element);
  const topmost = (): PageLayer | undefined => layers.findLast((each) => each.raiseLatecomers);
  const undo: (Stop | undefined)[] = [];
  layer.raiseLatecomers = () => {
    if (topmost() !== layer) return;
    for (const element of layer.background.latecomers())
      undo.unshift(...raiseOver(layer.element, element).filter(Boolean));
  };
  layer.raiseLatecomers();
  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => !(target as Element).closest(LAYER))) layer.raiseLatecomers?.();
  });
  observer.observe(document.body, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    layer.raiseLatecomers = undefined;
    stopAll(undo)();
    topmost()?.raiseLatecomers?.();
  };
}
