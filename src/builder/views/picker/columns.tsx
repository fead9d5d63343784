import { SlotSizes } from "../parts/marks";
import type { Column } from "./types";

export function nameColumn<Row extends { name: string }>(detail: (row: Row) => string): Column<Row> {
  return {
    label: "Name",
    kind: "text",
    width: "minmax(0, 1fr)",
    sortKey: (row) => row.name,
    render: (row) => (
      <>
        <span className="mhr-row-name">{row.name}</span> <small>{detail(row)}</small>
      </>
    ),
  };
}

export function numberColumn<Row>(
  label: string,
  short: string,
  valueOf: (row: Row) => number,
  more?: Partial<Column<Row>>,
): Column<Row> {
  return { label, short, kind: "number", width: "4.5rem", sortKey: valueOf, render: valueOf, ...more };
}

export function slotsColumn<Row extends { slots: readonly number[] }>(): Column<Row> {
  return {
    label: "Slots",
    kind: "mark",
    width: "5rem",
    // By the room in all, then by the largest slot.
    sortKey: ({ slots }) => slots.reduce((total, size) => total + 10 * size, Math.max(0, ...slots)),
    render: ({ slots }) => <SlotSizes sizes={slots} />,
  };
}
