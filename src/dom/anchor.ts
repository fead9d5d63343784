import { capture, stopAll, type Stop } from "./events";
import { computePosition, EDGE, type Box, type Placement } from "./placement";

/** An element, or a point on the screen. */
export type Anchor = Element | Box;

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === "rtl";
}

/** Keeps a fixed `layer` beside `anchor` through scrolling, resizing and layout shifts. */
export function followAnchor(layer: HTMLElement, anchor: Anchor, placement: Placement, offset: number): Stop {
  const { style, ownerDocument } = layer;
  const view = ownerDocument.defaultView ?? window;
  const element = "nodeType" in anchor ? anchor : undefined;
  let moves: IntersectionObserver | undefined;
  let anchorBox: Box | undefined;

  function update(): void {
    // An anchor that has left the document measures as a point in the corner. Staying put is better.
    if (element && !element.isConnected) return;
    const box = element ? element.getBoundingClientRect() : (anchor as Box);
    const viewport = visibleArea(view);
    style.setProperty("--ttl-anchor-width", `${box.width}px`);
    style.maxWidth = `${viewport.width - 2 * EDGE}px`;
    const now = layer.getBoundingClientRect();
    // The surface may be scrolling because of the last limit. Lifting the limit to measure would reset its scroll.
    const surface = layer.querySelector("[data-ttl]");
    const clipped =
      surface && now.height >= parseFloat(style.maxHeight) - 1 ? surface.scrollHeight - surface.clientHeight : 0;
    const popup = { width: now.width, height: now.height + clipped };
    const next = computePosition({ anchor: box, popup, viewport, placement, offset, rtl: isRtl(layer) });
    // Moving by the difference also holds where a transformed ancestor has displaced `position: fixed`.
    style.left = `${Math.round(parseFloat(style.left) + next.left - now.left)}px`;
    style.top = `${Math.round(parseFloat(style.top) + next.top - now.top)}px`;
    style.maxHeight = `${next.maxHeight}px`;
    layer.dataset.side = next.side;
    if (element && (box.left !== anchorBox?.left || box.top !== anchorBox.top))
      watchForMove(element, (anchorBox = box));
  }

  /** No event says that an element moved. An observer whose root is cut down to the element's box does. */
  function watchForMove(target: Element, { left, top, width, height }: Box): void {
    const { clientWidth, clientHeight } = ownerDocument.documentElement;
    const insets = [top, clientWidth - left - width, clientHeight - top - height, left];
    const rootMargin = insets.map((inset) => `${-Math.floor(inset)}px`).join(" ");
    moves?.disconnect();
    moves = new IntersectionObserver((entries) => entries.some((entry) => entry.intersectionRatio < 1) && update(), {
      root: ownerDocument,
      rootMargin,
      threshold: [0, 1],
    });
    moves.observe(target);
  }

  // jsdom has no layout and no observers.
  if (typeof ResizeObserver === "undefined" || typeof IntersectionObserver === "undefined") return () => {};
  update();
  let frame = 0;
  let isFirstReport = true;
  const sizes = new ResizeObserver(() => {
    // Resizing the layer from inside its own observer would raise a loop error.
    cancelAnimationFrame(frame);
    if (!isFirstReport || layer.offsetHeight !== placedHeight) frame = requestAnimationFrame(update);
    isFirstReport = false;
  });
  const placedHeight = layer.offsetHeight;
  sizes.observe(layer);
  if (element) sizes.observe(element);
  view.visualViewport?.addEventListener("resize", update);
  return stopAll([
    capture(view, "scroll", ({ target }) => layer.contains(target as Node) || update()),
    () => {
      view.visualViewport?.removeEventListener("resize", update);
      cancelAnimationFrame(frame);
      sizes.disconnect();
      moves?.disconnect();
    },
  ]);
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
