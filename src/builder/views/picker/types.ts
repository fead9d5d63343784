import type { ReactNode } from "react";

export interface Column<Row> {
  /** Its heading, which also identifies it. */
  label: string;
  /** A grid track size. */
  width: string;
  render: (row: Row) => ReactNode;
  sortKey: (row: Row) => number | string;
  /** Text sorts from A first, and anything else from the highest. Numbers are aligned to the end. */
  kind: "text" | "number" | "mark";
  /** Stands before the value on a phone, where there are no headings. */
  short?: string;
  /** Left out on a phone. */
  wideOnly?: boolean;
}

export interface Sort {
  label: string;
  descending: boolean;
}
