import { useEffect, useMemo, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { useCommitEffect } from "../../react/context";
import { RowHeights } from "./heights";

/** Lists up to this long are rendered whole, so that find-in-page and screen readers see every row. */
export const WINDOW_ABOVE = 100;

/** Where nothing has a size, as in jsdom, this many rows are rendered on each side of the active one. */
const BLIND_REACH = 1000;

/** The rows to render, in order, each with the empty space before it. */
export interface Window {
  rows: { index: number; gap: number }[];
  gapAfter: number;
}

/**
 * Picks the rows around the part in view, and always the active one, which `aria-activedescendant` points at.
 * `contentRef` is a child of the scrolling element; its rows and headings carry `data-row`. Each new `reveal` scrolls
 * the active row into view. A list that `mayGrow` is followed while it is short, so that it keeps its place.
 */
export function useWindow(
  contentRef: RefObject<HTMLElement | null>,
  list: readonly unknown[],
  active: number,
  reveal: unknown,
  mayGrow?: boolean,
): Window {
  const count = list.length;
  const isWindowed = count > WINDOW_ABOVE;
  const isFollowed = isWindowed || mayGrow;
  const [{ usual, reach }, setMetrics] = useState({ usual: 32, reach: 12, measured: false });
  // A list with actions is made anew by each render. Its options are what stays.
  const identity = mayGrow ? list[0] : list;
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- What was measured holds only for the same rows.
  const heights = useMemo(() => new RowHeights(count, usual), [identity, count, usual]);
  const [scrolled, setScrolled] = useState<{ centre: number; reveal: unknown }>();
  // A scroll by the user holds until the active row is next revealed.
  const wantedCentre = scrolled && scrolled.reveal === reveal ? scrolled.centre : Math.max(active, 0);
  const centre = Math.min(wantedCentre, count - 1);

  useEffect(() => {
    const scroller = contentRef.current?.parentElement;
    if (!scroller || !isFollowed) return undefined;
    const onScroll = (): void => {
      const next = heights.indexAt(scroller.scrollTop + scroller.clientHeight / 2);
      // Rendering before the next paint leaves no blank frame.
      flushSync(() =>
        setScrolled((last) => (last?.centre === next && last.reveal === reveal ? last : { centre: next, reveal })),
      );
    };
    scroller.addEventListener("scroll", onScroll);
    return () => scroller.removeEventListener("scroll", onScroll);
  }, [contentRef, heights, isFollowed, reveal]);

  useCommitEffect(() => {
    const scroller = contentRef.current?.parentElement;
    if (!scroller || !isFollowed) return;
    const measured = new Map<number, number>();
    for (const element of scroller.querySelectorAll<HTMLElement>("[data-row]")) {
      const index = Number(element.dataset.row);
      measured.set(index, (measured.get(index) ?? 0) + element.offsetHeight);
    }
    const sorted = [...measured.values()].sort((a, b) => a - b);
    const [shortest] = sorted;
    if (!shortest) {
      const hasLayout = scroller.ownerDocument.documentElement.clientWidth > 0;
      if (!hasLayout && reach < BLIND_REACH) setMetrics({ usual, reach: BLIND_REACH, measured: false });
      return;
    }
    const before = heights.offsetOf(centre);
    for (const [index, height] of measured) heights.record(index, height);
    // Rows above the view that differ from their estimate would push it along.
    const pushed = heights.offsetOf(centre) - before;
    if (pushed !== 0 && scroller.scrollTop > 0) scroller.scrollBy(0, pushed);
    const needed = Math.ceil(scroller.clientHeight / shortest) + 1;
    const median = sorted[Math.floor(sorted.length / 2)] ?? usual;
    setMetrics((last) => {
      const next = { usual: last.measured ? last.usual : median, reach: Math.max(last.reach, needed), measured: true };
      return last.measured && next.reach === last.reach ? last : next;
    });
  });

  // Not a layout effect: the layer must be placed, and its height limited, first.
  useEffect(() => {
    const scroller = contentRef.current?.parentElement;
    if (scroller) scrollToActive(scroller);
  }, [contentRef, reveal, usual]);

  const first = isWindowed ? Math.max(0, centre - reach) : 0;
  const last = isWindowed ? Math.min(count - 1, centre + reach) : count - 1;
  const indexes = Array.from({ length: last - first + 1 }, (_, step) => first + step);
  if (active >= 0 && active < first) indexes.unshift(active);
  if (active > last) indexes.push(active);
  const gapBefore = (index: number, previous = -1): number =>
    index === previous + 1 ? 0 : heights.offsetOf(index) - heights.offsetOf(previous + 1);
  return {
    rows: indexes.map((index, at) => ({ index, gap: gapBefore(index, indexes[at - 1]) })),
    gapAfter: gapBefore(count, indexes.at(-1)),
  };
}

/** `scrollIntoView` would scroll the page as well. */
function scrollToActive(scroller: HTMLElement): void {
  const row = scroller.querySelector<HTMLElement>("[data-active]");
  if (!row) {
    scroller.scrollTop = 0;
    return;
  }
  const heading = scroller.querySelector<HTMLElement>(`[data-row="${row.dataset.row}"]`) ?? row;
  const margin = 4;
  const lowest = row.offsetTop + row.offsetHeight + margin - scroller.clientHeight;
  scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), heading.offsetTop - margin);
}
