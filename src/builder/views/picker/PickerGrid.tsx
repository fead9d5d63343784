import { ArrowDown, ArrowUp } from "lucide-react";
import { memo, useImperativeHandle, type CSSProperties, type KeyboardEvent, type ReactNode, type Ref } from "react";
import { PopupClose } from "ttl-workbench";
import { labelOf } from "../../model";
import type { Column, Sort } from "./types";
import { useRowWindow } from "./useRowWindow";

export interface GridHandle {
  focus(): void;
  pickActive(): void;
  rowsPerPage: number;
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

/** A table of any length, of which only the rows in view are rendered. */
export function PickerGrid<Row>(props: PickerGridProps<Row>): ReactNode {
  const { handle, id, label, narrow, rows, columns, active, equipped, sort, onSort, onPick, onKeyDown } = props;
  const { scroller, setScroller, headHeight, rowHeight, listHeight, rowsPerPage, items, measure, onScroll } =
    useRowWindow(rows, active, narrow);
  useImperativeHandle(handle, () => ({
    focus: () => scroller?.focus({ preventScroll: true }),
    pickActive: () => document.getElementById(`${id}row${active}`)?.click(),
    rowsPerPage,
  }));

  return (
    <div
      ref={setScroller}
      id={id}
      className="mhr-grid"
      role="grid"
      tabIndex={0}
      aria-label={labelOf(label)}
      aria-rowcount={rows.length + 1}
      aria-activedescendant={rows.length > 0 ? `${id}row${active}` : undefined}
      style={{ "--mhr-columns": columns.map(({ width }) => width).join(" ") } as CSSProperties}
      onScroll={onScroll}
      onKeyDown={(event) => event.target === event.currentTarget && onKeyDown(event)}
    >
      <div
        role="row"
        aria-rowindex={1}
        className={narrow ? "mhr-hidden" : "mhr-grid-head"}
        style={narrow ? undefined : { height: headHeight }}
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
      <div role="rowgroup" className="mhr-grid-rows" style={{ height: listHeight }}>
        {items.map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <PopupClose key={index} reason="pick">
                <div
                  ref={measure}
                  data-index={index}
                  id={`${id}row${index}`}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-selected={index === active}
                  aria-current={row === equipped || undefined}
                  style={{ top: start - headHeight, minHeight: rowHeight }}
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
