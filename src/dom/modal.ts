import { stopAll, type Stop } from "./events";
import { EXEMPT } from "./hits";
import { keepFocusIn } from "./keep-focus";
import { avoidKeyboard } from "./keyboard";
import { LAYER, pageOf, topModalLayer, type Page, type PageLayer } from "./page";
import { prepareScrollLock } from "./scroll-lock";
import { raiseOver } from "./stacking";
import { ancestry, holds } from "./tree";

/**
 * Measures the page before a modal is in it. The function that it returns makes the page inert and locks its scroll,
 * until the last modal lets go. The layer must be among the page's when that is called, and gone when it lets go.
 */
export function prepareModal(document: Document): (layer: PageLayer) => Stop {
  const page = pageOf(document);
  const lockScroll = prepareScrollLock(document);
  return ({ element }) => {
    // A video or a frame in full screen can hold no popup, and the browser makes all else inert. `alert()` leaves too.
    const { fullscreenElement } = document;
    if (fullscreenElement && !holds(fullscreenElement, element)) void document.exitFullscreen().catch(() => {});
    page.unlockScroll ??= lockScroll();
    coverForTopModal(page);
    return stopAll([avoidKeyboard(element), () => coverForTopModal(page)]);
  };
}

function coverForTopModal(page: Page): void {
  page.uncover?.();
  const layer = topModalLayer(page);
  const surface = layer?.popup.surface;
  page.uncover = layer && stopAll([cover(page, layer), surface ? keepFocusIn(surface) : undefined]);
  if (layer) return;
  page.unlockScroll?.();
  page.unlockScroll = undefined;
}

/** Makes all that lies beneath `layer` inert, bar the exempt regions, which it raises. */
function cover(page: Page, layer: PageLayer): Stop {
  const { body } = page.document;
  const roots = [...new Set([page.document, layer.element.getRootNode() as ShadowRoot])];
  const exemptRegions = (): Element[] => roots.flatMap((root) => [...root.querySelectorAll(EXEMPT)]);
  const regions = exemptRegions();
  const lowerLayers = page.layers.slice(0, page.layers.indexOf(layer)).map(({ element }): Element => element);
  const latecomers = layer.background.latecomers().filter((element) => !lowerLayers.includes(element));
  const spared = [layer.element, ...regions, ...latecomers];
  const roundSpared = new Set(spared.flatMap((element) => ancestry(element).slice(1)));
  const undo: (Stop | undefined)[] = [];

  function makeInert(element: Element): void {
    const isLayerAbove = element.matches(LAYER) && !lowerLayers.includes(element);
    if (isLayerAbove || spared.includes(element) || element.hasAttribute("inert")) return;
    if (roundSpared.has(element)) {
      const children = [...element.children, ...(element.shadowRoot?.children ?? [])];
      for (const child of children) makeInert(child);
      return;
    }
    element.setAttribute("inert", "");
    undo.unshift(() => {
      // A layer that has closed meanwhile is inert on its own account.
      if (!element.matches(`${LAYER}[data-state=closed]`)) element.removeAttribute("inert");
    });
  }

  function raiseRegions(): void {
    for (const region of regions)
      undo.unshift(...raiseOver(layer.element, region, { evenInFlow: true }).filter(Boolean));
  }

  [...body.children, ...lowerLayers].forEach(makeInert);
  raiseRegions();

  const observer = new MutationObserver((records) => {
    const outside = records.map(({ target }) => target as Element).filter((target) => !layer.element.contains(target));
    if (outside.length === 0) return;
    const hasNewRegion = exemptRegions().some((region) => !regions.includes(region));
    const hasNewSibling = outside.some((target) => target !== body && roundSpared.has(target));
    if (hasNewRegion || hasNewSibling) coverForTopModal(page);
    else raiseRegions();
  });
  for (const root of roots) observer.observe(root, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    stopAll(undo)();
  };
}
