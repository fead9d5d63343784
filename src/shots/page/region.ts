import type { SeenPopup } from "../../observe";
import { coversViewport } from "../../observe/dom/shapes";
import { ownText } from "../../observe/names";
import { childrenOf, focused } from "../../observe/tree";

/** A part of the viewport, in whole pixels. */
export interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
}

const MARGIN = 24;
const SMALLEST = { width: 280, height: 140 };
/** A larger picture would be shown shrunk. */
const READABLE = { width: 560, height: 420 };

/** The part of the page that a frame should show: the open popups, or else the story, or else where the action was. */
export function regionOfInterest(popups: readonly SeenPopup[], lastTrigger: Element | null): Region {
  const open = popups.filter(({ ttl, surface }) => ttl > 0 && surface);
  const hasModal = open.some(({ kind }) => kind === "modal");
  const parts = open.flatMap(({ surface, trigger }) => (hasModal ? [surface] : [surface, trigger]));
  const ofPopups = boundsOf(parts.flatMap((part) => (part ? [part.getBoundingClientRect()] : [])));
  if (ofPopups) return padded(ofPopups, SMALLEST);

  const story = boundsOf(contentBoxes(document.body)) ?? new DOMRect();
  const centre = [focused(), lastTrigger].find((element) => element?.isConnected && element !== document.body);
  const isReadable = story.width <= READABLE.width && story.height <= READABLE.height;
  const near = centre && !isReadable ? boundsOf([centre.getBoundingClientRect()]) : undefined;
  return near ? padded(near, READABLE) : padded(story, SMALLEST);
}

/** The boxes of text, controls and pictures, leaving out the wrappers that only fill the page. */
function contentBoxes(element: Element): DOMRect[] {
  if (getComputedStyle(element).display === "none") return [];
  const isLeaf = element.matches("a, button, input, select, textarea, img, svg, canvas, video, iframe");
  if (isLeaf) return coversViewport(element) ? [] : [element.getBoundingClientRect()];
  if (!ownText(element)) return childrenOf(element).flatMap(contentBoxes);
  const text = new Range();
  text.selectNodeContents(element);
  return [text.getBoundingClientRect()];
}

function boundsOf(boxes: readonly DOMRect[]): DOMRect | undefined {
  const seen = boxes.filter(
    (box) =>
      box.width > 1 && box.height > 1 && box.right > 0 && box.bottom > 0 && box.x < innerWidth && box.y < innerHeight,
  );
  if (seen.length === 0) return undefined;
  const [x, y] = [Math.min(...seen.map(({ left }) => left)), Math.min(...seen.map(({ top }) => top))];
  return new DOMRect(
    x,
    y,
    Math.max(...seen.map(({ right }) => right)) - x,
    Math.max(...seen.map(({ bottom }) => bottom)) - y,
  );
}

function padded(box: DOMRect, least: typeof SMALLEST): Region {
  const span = (from: number, to: number, smallest: number, limit: number): [start: number, size: number] => {
    const [start, end] = [Math.max(from, 0), Math.min(to, limit)];
    const size = Math.min(Math.max(Math.ceil(end - start) + 2 * MARGIN, smallest), limit);
    return [Math.min(Math.max(Math.round((start + end - size) / 2), 0), limit - size), size];
  };
  const [x, width] = span(box.left, box.right, least.width, innerWidth);
  const [y, height] = span(box.top, box.bottom, least.height, innerHeight);
  return { x, y, width, height };
}
