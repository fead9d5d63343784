import { defaultRangeExtractor, useVirtualizer, type Range, type VirtualItem } from "@tanstack/react-virtual";
import { useCallback, useLayoutEffect, useRef, useState } from "react";

/** In rem, so that rows grow with the user's text size. On a phone the headings are for screen readers only. */
const HEIGHTS = { wide: { head: 2.25, row: 3.25 }, narrow: { head: 0, row: 4.75 } };
/** Rows shown above the active one on opening. */
const LEAD_IN = 2;
/** Rows beyond each edge, which hide the lag of a scroll. */
const MARGIN = 4;
/** How many rows the tallest picker shows. It saves measuring the list before drawing it. */
const USUAL_ROWS = 10;

export interface RowWindow {
  scroller: HTMLElement | null;
  setScroller: (element: HTMLElement | null) => void;
  /** In pixels. A row whose text wraps is taller. */
  headHeight: number;
  rowHeight: number;
  listHeight: number;
  rowsPerPage: number;
  /** The rows in view, and the active one wherever it is, so that a screen reader can always read it. */
  items: VirtualItem[];
  /** The ref of each row, which has its index in `data-index`. */
  measure: ((row: HTMLElement | null) => void) | undefined;
  onScroll: () => void;
}

/** Which rows of a list to render, and keeping the active one in view. */
export function useRowWindow(rows: readonly unknown[], active: number, narrow: boolean): RowWindow {
  // As state, it reaches the virtualizer after the modal has made the page inert. Measuring before would restyle twice.
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [{ headHeight, rowHeight }] = useState(() => {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const { head, row } = HEIGHTS[narrow ? "narrow" : "wide"];
    return { headHeight: Math.round(head * rem), rowHeight: Math.round(row * rem) };
  });
  // The row that a list starts at, until it is scrolled. The virtualizer would hear of a new list's start a frame late.
  const [known, setStart] = useState({
    rows,
    top: Math.max(0, Math.min(active - LEAD_IN, rows.length - USUAL_ROWS)),
    scrolled: false,
  });
  const start = known.rows === rows ? known : { rows, top: 0, scrolled: false };
  if (start !== known) setStart(start);
  const { top, scrolled } = start;

  const rangeExtractor = useCallback(
    (range: Range): number[] => {
      const atStart = { ...range, startIndex: top, endIndex: top + USUAL_ROWS - 1, overscan: 0 };
      const drawn = defaultRangeExtractor(scrolled ? range : atStart);
      return [...new Set([...drawn, active])].filter((index) => index < range.count).sort((a, b) => a - b);
    },
    [top, scrolled, active],
  );
  // oxlint-disable-next-line react/incompatible-library -- nothing here is built with the React Compiler
  const virtualizer = useVirtualizer<HTMLElement, HTMLElement>({
    count: rows.length,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: MARGIN,
    rangeExtractor,
    scrollMargin: headHeight,
    scrollPaddingStart: headHeight,
    initialOffset: Math.max(0, active - LEAD_IN) * rowHeight,
    initialRect: { width: 0, height: USUAL_ROWS * rowHeight },
  });

  const placed = useRef({ rows, active });
  useLayoutEffect(() => {
    const before = placed.current;
    placed.current = { rows, active };
    if (before.rows !== rows) virtualizer.scrollToOffset(0);
    else if (before.active !== active) virtualizer.scrollToIndex(active);
  }, [rows, active, virtualizer]);

  const opening = useRef(active);
  useLayoutEffect(() => {
    // On a phone the rows above the active one can be tall enough to push it out of view.
    if (scroller && narrow) virtualizer.scrollToIndex(opening.current);
  }, [scroller, narrow, virtualizer]);

  function onScroll(): void {
    if (!start.scrolled && Math.abs((scroller?.scrollTop ?? 0) - start.top * rowHeight) >= 1)
      setStart({ ...start, scrolled: true });
  }

  const items = virtualizer.getVirtualItems();
  const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
  return {
    scroller,
    setScroller,
    headHeight,
    rowHeight,
    listHeight: virtualizer.getTotalSize(),
    rowsPerPage: Math.max(1, endIndex - startIndex - 1),
    items,
    measure: scroller ? virtualizer.measureElement : undefined,
    onScroll,
  };
}
