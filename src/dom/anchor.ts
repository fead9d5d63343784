import { capture, stopAll, type Stop } from "./events";
import { overrideStyle } from "./inline-style";
import { roomAboveKeyboard } from "./keyboard";
import { inNextFrame } from "./next-frame";
import { pageAt, type PageLayer } from "./page";
import { computePosition, EDGE, type Box, type PhysicalSide, type Placement } from "./placement";
import { closest, focusedIn, holds, isElement, isRendered, isRtl } from "./tree";
import { watchAnchor } from "./watch-anchor";

/** An element, or a box on the screen. */
export type Anchor = Element | Box;

export interface Anchoring {
  /** Asked each time, because React may replace the element. */
  anchor: () => Anchor | null | undefined;
  placement: Placement;
  offset: number;
  arrow?: boolean | undefined;
  /** Where the pointer opened it, if it did. */
  pointer?: (() => Partial<MouseEvent> | undefined) | undefined;
}

const HIDDEN = "data-anchor-hidden";

/** Keeps a fixed layer beside its anchor, and hidden while that is out of sight. */
export function followAnchor(layer: PageLayer, anchoring: Anchoring): Stop | undefined {
  const { element } = layer;
  const view = element.ownerDocument.defaultView;
  // jsdom has no layout and no observers.
  if (!view?.ResizeObserver || !view.IntersectionObserver) return undefined;
  let watched: Element | undefined;
  let stopWatching: Stop | undefined;
  let isClipped = false;
  let isPinned = false;
  let reveal: Stop | undefined;
  let line: number | undefined;
  let last: { box: Box; height: number; side: PhysicalSide } | undefined;

  /** It flips back only when its anchor or the screen has moved, and not because its content has become shorter. */
  const placeAt = (box: Box): void => {
    const viewport = visibleArea(view);
    const { height } = viewport;
    const isStill =
      last?.height === height && (last.box.top === box.top || last.box.top + last.box.height === box.top + box.height);
    last = { box, height, side: place(element, box, anchoring, viewport, isStill ? last?.side : undefined) };
  };

  const update = (): void => {
    const given = anchoring.anchor();
    if (!given) return;
    if (!isElement(given)) return placeAt(given);
    const own = given.getClientRects();
    const anchor = own.length > 0 ? given : boxOwner(given);
    const boxes = anchor === given ? own : anchor.getClientRects();
    if (anchor !== watched) watch(anchor);
    // An anchor with no box measures as a point in the corner.
    if (boxes.length === 0) return setHidden(!isPinned);
    const lines = boxes.length > 1 ? linesOf(boxes) : [];
    line ??= lines.length > 1 ? lineToPointAt(lines, anchoring) : undefined;
    const box = (lines.length > 1 && lines.at(line ?? 0)) || anchor.getBoundingClientRect();
    isPinned = false;
    placeAt(box);
    // A phone scrolls the page to make room for its keyboard, perhaps while the user types in this popup.
    const isOutOfSight = isClipped || !isOnScreen(box, view) || !!closest(anchor, `[${HIDDEN}]`);
    setHidden(isOutOfSight && !roomAboveKeyboard(view));
  };

  const [updateSoon, cancelUpdate] = inNextFrame(view, update);

  function watch(anchor: Element): void {
    stopWatching?.();
    watched = anchor;
    isClipped = false;
    stopWatching = watchAnchor(anchor, (clipped) => {
      isClipped = clipped;
      update();
    });
  }

  function setHidden(isHidden: boolean): void {
    if (isHidden === element.hasAttribute(HIDDEN)) return;
    element.toggleAttribute(HIDDEN, isHidden);
    reveal?.();
    reveal = isHidden ? conceal(element) : undefined;
    for (const other of pageAt(element).layers) if (other !== layer) other.reposition?.();
  }

  /** A row's button that shows only under the pointer or the focus goes as soon as those move to its popup. */
  function pinIfJustHidden(): void {
    if (watched && !reveal && !isRendered(watched)) isPinned = true;
  }

  element.removeAttribute(HIDDEN);
  update();
  layer.reposition = updateSoon;
  const placedSize = sizeOf(element);
  let isFirstReport = true;
  // Resizing the layer from inside its own observer would raise a loop error.
  const sizes = new view.ResizeObserver(() => {
    if (!isFirstReport || sizeOf(element) !== placedSize) updateSoon();
    isFirstReport = false;
  });
  sizes.observe(element);
  const visual = view.visualViewport;
  return stopAll([
    capture(view, "pointerout", pinIfJustHidden),
    capture(view, "focusout", pinIfJustHidden),
    capture(visual ?? view, "resize", update),
    capture(visual ?? view, "scroll", update),
    () => {
      layer.reposition = undefined;
      cancelUpdate();
      sizes.disconnect();
      stopWatching?.();
      // One that closes while hidden must not show itself just to fade.
      if (layer.popup.ttl > 0 && element.dataset.state !== "closed") reveal?.();
    },
  ]);
}

function place(
  layer: HTMLElement,
  anchor: Box,
  { placement, offset, arrow }: Anchoring,
  viewport: Box,
  kept: PhysicalSide | undefined,
): PhysicalSide {
  const { style } = layer;
  const scale = scaleOf(layer);
  style.setProperty("--ttl-anchor-width", `${anchor.width / scale}px`);
  style.maxWidth = `${(viewport.width - 2 * EDGE) / scale}px`;
  const now = layer.getBoundingClientRect();
  const popup = { width: now.width, height: now.height + heightCutOff(layer, now.height / scale) * scale };
  const next = computePosition({ anchor, popup, viewport, placement, offset: offset * scale, rtl: isRtl(layer), kept });
  // Moving by the difference also holds where a transformed ancestor has displaced `position: fixed`.
  style.left = `${Math.round(parseFloat(style.left) + (next.left - now.left) / scale)}px`;
  style.top = `${Math.round(parseFloat(style.top) + (next.top - now.top) / scale)}px`;
  style.maxHeight = `${next.maxHeight / scale}px`;
  layer.dataset.side = next.side;
  if (!arrow) return next.side;
  // The anchor's middle, from the layer's corner.
  style.setProperty("--_ttl-anchor-x", `${(anchor.left + anchor.width / 2 - next.left) / scale}px`);
  style.setProperty("--_ttl-anchor-y", `${(anchor.top + anchor.height / 2 - next.top) / scale}px`);
  return next.side;
}

/** The boxes of an element, one for each line of text that it is on. */
function linesOf(boxes: DOMRectList): DOMRect[] {
  const lines: DOMRect[] = [];
  for (const box of boxes) {
    const last = lines.at(-1);
    if (!last || box.top + box.height / 2 > last.bottom) lines.push(box);
    else {
      const left = Math.min(last.left, box.left);
      lines[lines.length - 1] = new DOMRect(left, last.top, Math.max(last.right, box.right) - left, last.height);
    }
  }
  return lines.filter(({ width }) => width > 0);
}

/** The middle of a wrapped link's whole box may be far from any of its words. */
function lineToPointAt(lines: readonly DOMRect[], { pointer, placement }: Anchoring): number {
  const y = pointer?.()?.clientY ?? NaN;
  const pointedAt = lines.findIndex(({ top, bottom }) => y >= top - 1 && y <= bottom + 1);
  if (pointedAt >= 0) return pointedAt;
  return placement.startsWith("bottom") ? -1 : 0;
}

/** How many pixels on the screen one of the layer's own is, under an ancestor's `zoom` or `scale`. */
function scaleOf(layer: HTMLElement): number {
  const scale = layer.getBoundingClientRect().width / parseFloat(getComputedStyle(layer).width);
  const rounded = Math.round(scale * 1000) / 1000;
  // A layer with no width gives 0 or NaN.
  return rounded > 0 ? rounded : 1;
}

/** The surface may be scrolling because of the last limit. Lifting the limit to measure would reset its scroll. */
function heightCutOff(layer: HTMLElement, height: number): number {
  const surface = layer.querySelector("[data-ttl]");
  const isAtLimit = height >= parseFloat(layer.style.maxHeight) - 1;
  return surface && isAtLimit ? surface.scrollHeight - surface.clientHeight : 0;
}

/** `visibility` would take the focus from a layer that has it. */
function conceal(layer: HTMLElement): Stop {
  const hasFocus = holds(layer, focusedIn(layer.ownerDocument));
  return overrideStyle(layer, hasFocus ? { opacity: "0", "pointer-events": "none" } : { visibility: "hidden" });
}

/** A wrapper with `display: contents` has no box, and stands for what it wraps. */
function boxOwner(anchor: Element): Element {
  const isWrapper = getComputedStyle(anchor).display === "contents";
  return isWrapper && anchor.firstElementChild ? boxOwner(anchor.firstElementChild) : anchor;
}

function isOnScreen({ left, top, right, bottom }: DOMRect, { innerWidth, innerHeight }: Window): boolean {
  return right >= 0 && bottom >= 0 && left <= innerWidth && top <= innerHeight;
}

function sizeOf({ offsetWidth, offsetHeight }: HTMLElement): string {
  return `${offsetWidth} ${offsetHeight}`;
}

/** The visual viewport leaves out an on-screen keyboard. */
function visibleArea({ visualViewport: visual, innerWidth, innerHeight }: Window): Box {
  return {
    left: visual?.offsetLeft ?? 0,
    top: visual?.offsetTop ?? 0,
    width: visual?.width ?? innerWidth,
    height: visual?.height ?? innerHeight,
  };
}
