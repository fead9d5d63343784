import { stopAll, type Stop } from "./events";
import { EXEMPT } from "./hits";
import { overrideStyle } from "./inline-style";
import { pageOf, type ModalHold, type Page } from "./page";
import { prepareScrollLock } from "./scroll-lock";

/** What a modal is about to cover. An empty element is left out: it may be where a child will portal to. */
function backgroundOf(document: Document): Set<Element> {
  const { body, documentElement } = document;
  return new Set([...body.children, ...documentElement.children].filter((element) => !isPortalSlot(element)));
}

/** An app's own container is empty too while the app renders nothing but the modal. React marks it. */
function isPortalSlot(element: Element): boolean {
  const isAppContainer = Object.keys(element).some((key) => key.startsWith("__reactContainer"));
  return element.localName === "div" && !element.hasChildNodes() && !isAppContainer;
}

/**
 * Looks at the page before a modal's children, and their portals, are in it. The function that it returns makes that
 * page inert and locks its scroll, until the last modal lets go.
 */
export function prepareModal(document: Document): (layer: HTMLElement) => Stop {
  const page = pageOf(document);
  const background = backgroundOf(document);
  const lockScroll = prepareScrollLock(document);
  return (layer) => {
    const hold = { layer, background };
    if (page.modals.push(hold) === 1) page.unlockScroll = lockScroll();
    coverForTopModal(page);
    return () => {
      page.modals.splice(page.modals.indexOf(hold), 1);
      coverForTopModal(page);
      if (page.modals.length === 0) page.unlockScroll?.();
    };
  };
}

function coverForTopModal(page: Page): void {
  page.releaseInert?.();
  const hold = page.modals.at(-1);
  page.releaseInert = hold ? cover(page, hold) : () => {};
}

function cover(page: Page, hold: ModalHold): Stop {
  const { body } = page.document;
  const { layer, background } = hold;
  const undo: Stop[] = [];
  const spared = [layer, ...body.querySelectorAll(EXEMPT)];
  const isBeneath = (element: Element): boolean =>
    background.has(element) || page.modals.some((other) => other !== hold && other.layer === element);

  function makeInert(element: Element): void {
    if (spared.includes(element) || element.hasAttribute("inert")) return;
    if (spared.some((inner) => element.contains(inner))) return [...element.children].forEach(makeInert);
    element.setAttribute("inert", "");
    // A layer that has closed meanwhile is inert on its own account.
    undo.push(() => element.matches("[data-ttl-layer][data-state=closed]") || element.removeAttribute("inert"));
  }

  /** Other libraries' portals and toasts know nothing of our z-index, and would lie under the backdrop. */
  function raise(element: Element, always = false): void {
    if (element.closest("[data-ttl-layer]")) return;
    const { position, zIndex } = getComputedStyle(element);
    // Where document order already puts it on top, it stays level with the popups that may open after it.
    const isEarlier = layer.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
    const needed = Number(getComputedStyle(layer).zIndex) + (isEarlier ? 1 : 0);
    const lift = (more: object): void =>
      void undo.push(overrideStyle(element as HTMLElement, { "z-index": `${needed}`, ...more }));
    const floats = (child: Element): boolean => /absolute|fixed/.test(getComputedStyle(child).position);
    if (position !== "static") {
      if (!(Number(zIndex) >= needed)) lift({});
    } else if (always && ![...element.children].some(floats)) lift({ position: "relative" });
    else for (const child of element.children) raise(child);
  }

  function raiseLatecomers(): void {
    for (const element of body.children) if (!isBeneath(element)) raise(element);
    for (const region of spared) raise(region, true);
  }

  [...body.children].filter(isBeneath).forEach(makeInert);
  raiseLatecomers();

  const observer = new MutationObserver((records) => {
    const outside = records.filter(({ target }) => !(target as Element).closest("[data-ttl-layer]"));
    if (outside.length === 0) return;
    const hasNewRegion = [...body.querySelectorAll(EXEMPT)].some((region) => !spared.includes(region));
    const hasNewSibling = outside.some(
      ({ target }) => target !== body && spared.some((inner) => inner !== target && target.contains(inner)),
    );
    if (hasNewRegion || hasNewSibling) coverForTopModal(page);
    else raiseLatecomers();
  });
  observer.observe(body, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    stopAll(undo.splice(0).reverse())();
  };
}
