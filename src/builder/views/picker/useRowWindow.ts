import { useLayoutEffect, useRef, useState, type RefObject } from "react";

/** In rem, so that rows grow with the user's text size. On a phone the headings are for screen readers only. */
const HEIGHTS = { wide: { head: 2.25, row: 3.25 }, narrow: { head: 0, row: 4.75 } };
/** Rows shown above the active one on opening. */
const LEAD_IN = 2;
const MARGIN = 4;
/** How many rows the tallest picker shows. It saves measuring the list before drawing it. */
const USUAL_ROWS = 10;

export interface RowWindow {
  scroller: RefObject<HTMLDivElement | null>;
  /** In pixels. */
  headHeight: number;
  rowHeight: number;
  rowsPerPage: number;
  /** The rows in view, and the active one wherever it is, so that a screen reader can always read it. */
  indexes: number[];
  onScroll: () => void;
}

/**
 * Which rows of a list to render, and keeping the active one in view. All rows have one height, so this needs no
 * pass over the list, and no layout before the first rows are drawn.
 */
export function useRowWindow(rows: readonly unknown[], active: number, narrow: boolean): RowWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const [{ headHeight, rowHeight }] = useState(() => {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const { head, row } = HEIGHTS[narrow ? "narrow" : "wide"];
    return { headHeight: head * rem, rowHeight: row * rem };
  });
  const [span, setSpan] = useState(USUAL_ROWS);
  const [view, setView] = useState({
    rows,
    top: Math.max(0, Math.min(active - LEAD_IN, rows.length - span)),
    scrolled: false,
  });
  // A new list starts at its top.
  if (view.rows !== rows) setView({ rows, top: 0, scrolled: false });
  const { top } = view;

  const opening = useRef<number | undefined>(Math.max(0, active - LEAD_IN));
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const fit = (): void => {
      if (element.clientHeight === 0) return;
      if (opening.current) element.scrollTop = opening.current * rowHeight;
      opening.current = undefined;
      setSpan(Math.ceil((element.clientHeight - headHeight) / rowHeight));
    };
    // By then the modal has laid the page out. Scrolling before the first frame saves a second one for the hover.
    queueMicrotask(fit);
    const observer = new ResizeObserver(fit);
    observer.observe(element);
    return () => observer.disconnect();
  }, [headHeight, rowHeight]);

  const placed = useRef({ rows, active });
  useLayoutEffect(() => {
    const element = scroller.current;
    const before = placed.current;
    placed.current = { rows, active };
    if (!element || (before.rows === rows && before.active === active)) return;
    opening.current = undefined;
    const lowest = (active + 1) * rowHeight + headHeight - element.clientHeight;
    element.scrollTop = Math.min(active * rowHeight, Math.max(element.scrollTop, lowest));
  }, [rows, active, headHeight, rowHeight]);

  function onScroll(): void {
    const exact = Math.max(0, (scroller.current?.scrollTop ?? 0) / rowHeight);
    const next = Math.floor(exact);
    if (next !== top || (!view.scrolled && exact > next)) setView({ rows, top: next, scrolled: true });
  }

  // Rows beyond the edges hide the lag of a scroll, so none is needed until there has been one.
  const margin = view.scrolled ? MARGIN : 0;
  const first = Math.max(0, top - margin);
  const inView = Array.from({ length: top + span + margin - first }, (_, offset) => first + offset);
  const indexes = [...new Set([...inView, active])].filter((index) => index < rows.length).sort((a, b) => a - b);
  return { scroller, headHeight, rowHeight, rowsPerPage: Math.max(1, span - 1), indexes, onScroll };
}
