import { capture, stopAll, type Stop } from "./events";
import { ancestry } from "./tree";

/** An observer reports whenever the part of an element that it sees changes by a hundredth. */
const HUNDREDTHS = /* @__PURE__ */ Array.from({ length: 101 }, (_, step) => step / 100);

/**
 * Calls `onChange` when `anchor` has moved or changed size, or has been clipped out of sight or come back.
 * Nothing runs while it is at rest.
 */
export function watchAnchor(anchor: Element, onChange: (isClipped: boolean) => void): Stop {
  const document = anchor.ownerDocument;
  const view = document.defaultView as Window & typeof globalThis;
  let moves: IntersectionObserver | undefined;
  let watchedBox = "";
  let isClipped = false;
  let isFirstSize = true;
  let frame = 0;

  function observe(rootMargin: string, onReport: (latest: IntersectionObserverEntry) => void): IntersectionObserver {
    const report = (entries: IntersectionObserverEntry[]): void => {
      const latest = entries.at(-1);
      if (latest) onReport(latest);
    };
    const observer = new view.IntersectionObserver(report, { root: document, rootMargin, threshold: HUNDREDTHS });
    observer.observe(anchor);
    return observer;
  }

  /** No event says that an element moved. An observer whose root is cut down to the element's box does. */
  function watchBox(box: DOMRect): void {
    watchedBox = describe(box);
    const { clientWidth, clientHeight } = document.documentElement;
    const insets = [box.top, clientWidth - box.right, clientHeight - box.bottom, box.left];
    moves?.disconnect();
    moves = observe(insets.map((inset) => `${-Math.floor(inset)}px`).join(" "), checkReport);
  }

  function checkReport({ boundingClientRect }: IntersectionObserverEntry): void {
    if (describe(boundingClientRect) !== watchedBox) check();
  }

  function check(): void {
    const box = anchor.getBoundingClientRect();
    if (describe(box) === watchedBox) return;
    watchBox(box);
    onChange(isClipped);
  }

  watchBox(anchor.getBoundingClientRect());
  // This one also notices a clipped element that moves into view, which changes nothing within its old box.
  const sight = observe("0px", (latest) => {
    checkReport(latest);
    const wasClipped = isClipped;
    isClipped = !latest.isIntersecting;
    if (isClipped !== wasClipped) onChange(isClipped);
  });
  // An element that shrinks stays within its box. The frame's wait keeps the work out of the observer's own loop.
  const sizes = new view.ResizeObserver(() => {
    if (!isFirstSize) frame = view.requestAnimationFrame(check);
    isFirstSize = false;
  });
  sizes.observe(anchor);

  // A scroll event stays inside its shadow root.
  const line: Node[] = [...ancestry(anchor), document];
  const roots = new Set(line.map((node) => node.getRootNode()));
  const onScroll = ({ target }: Event): void => {
    if (line.includes(target as Node)) check();
  };
  return stopAll([
    ...[...roots].map((root) => capture(root, "scroll", onScroll)),
    () => view.cancelAnimationFrame(frame),
    () => [moves, sight, sizes].forEach((observer) => observer?.disconnect()),
  ]);
}

function describe({ left, top, width, height }: DOMRectReadOnly): string {
  return `${left} ${top} ${width} ${height}`;
}
