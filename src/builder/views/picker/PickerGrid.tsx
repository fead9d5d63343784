import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import {
  memo,
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from "react";
import { PopupClose } from "ttl-workbench";
import { labelOf } from "../../model";
import type { Column, Sort } from "./types";

export interface GridHandle {
  pickActive(): void;
  rowsPerPage(): number;
}

interface PickerGridProps<Row> {
  handle: Ref<GridHandle>;
  /** A row's id is this, "row" and its index. */
  id: string;
  label: string;
  /** Read once. */
  narrow: boolean;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  active: number;
  equipped: Row | null;
  sort: Sort | null;
  onSort: (column: Column<Row>) => void;
  onPick: (row: Row) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** In rem, so that rows grow with the user's text size. On a phone the headings are for screen readers only. */
const HEIGHTS = { wide: { head: 2.25, row: 3.25 }, narrow: { head: 0, row: 4.75 } };

/** The rows in view, and the active one wherever it is, so that a screen reader can always read it. */
export function PickerGrid<Row>(props: PickerGridProps<Row>): ReactNode {
  const { handle, id, label, narrow, rows, columns, active, equipped, sort, onSort, onPick, onKeyDown } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [{ head, row: rowHeight }] = useState(() => {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const heights = HEIGHTS[narrow ? "narrow" : "wide"];
    return { head: heights.head * rem, row: heights.row * rem };
  });
  // oxlint-disable-next-line react/incompatible-library -- nothing that it returns reaches a memoised component.
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    scrollMargin: head,
    initialOffset: Math.max(0, active - 2) * rowHeight,
    overscan: 2,
    rangeExtractor: useCallback<typeof defaultRangeExtractor>(
      (range) => [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
      [active],
    ),
  });

  const shown = useRef({ rows, active });
  useLayoutEffect(() => {
    const element = scroller.current;
    const before = shown.current;
    shown.current = { rows, active };
    if (!element || (before.rows === rows && before.active === active)) return;
    const top = active * rowHeight;
    // Reading a size forces a layout, which a keystroke at the top of the list can do without.
    if (top === 0 && virtual.scrollOffset === 0) return;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + rowHeight + head - element.clientHeight));
  }, [rows, active, rowHeight, head, virtual]);

  useImperativeHandle(handle, () => ({
    pickActive: () => document.getElementById(`${id}row${active}`)?.click(),
    rowsPerPage: () => Math.max(1, Math.floor(((scroller.current?.clientHeight ?? 0) - head) / rowHeight)),
  }));

  return (
    <div
      ref={scroller}
      id={id}
      className="mhr-grid"
      role="grid"
      tabIndex={0}
      aria-label={labelOf(label)}
      aria-rowcount={rows.length + 1}
      aria-activedescendant={rows.length > 0 ? `${id}row${active}` : undefined}
      style={{ "--mhr-columns": columns.map(({ width }) => width).join(" ") } as CSSProperties}
      onKeyDown={(event) => event.target === event.currentTarget && onKeyDown(event)}
    >
      <div
        role="row"
        aria-rowindex={1}
        className={narrow ? "mhr-hidden" : "mhr-grid-head"}
        style={narrow ? undefined : { height: head }}
      >
        {columns.map((column) => {
          const direction = sort?.label === column.label ? (sort.descending ? "descending" : "ascending") : undefined;
          return (
            <div
              key={column.label}
              role="columnheader"
              aria-sort={direction}
              data-kind={column.kind}
              data-wide-only={column.wideOnly}
            >
              {narrow ? (
                column.label
              ) : (
                <button type="button" onClick={() => onSort(column)}>
                  {column.label}
                  {direction && (direction === "descending" ? <ArrowDown /> : <ArrowUp />)}
                </button>
              )}
            </div>
          );
        })}
      </div>
      <div role="rowgroup" className="mhr-grid-rows" style={{ height: rows.length * rowHeight }}>
        {virtual.getVirtualItems().map(({ index }) => {
          const row = rows[index];
          return (
            row && (
              <PopupClose key={index} reason="pick">
                <div
                  id={`${id}row${index}`}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-selected={index === active}
                  aria-current={row === equipped || undefined}
                  style={{ top: index * rowHeight, height: rowHeight }}
                  onClick={() => onPick(row)}
                >
                  <Cells row={row} columns={columns} />
                </div>
              </PopupClose>
            )
          );
        })}
      </div>
    </div>
  );
}

const Cells = memo(function Cells<Row>({ row, columns }: { row: Row; columns: readonly Column<Row>[] }): ReactNode {
  return columns.map(({ label, kind, short, wideOnly, render }) => (
    <div key={label} role="gridcell" data-kind={kind} data-short={short} data-wide-only={wideOnly}>
      {render(row)}
    </div>
  ));
}) as <Row>(props: { row: Row; columns: readonly Column<Row>[] }) => ReactNode;
