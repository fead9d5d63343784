import React, { type ReactNode } from "react";

/** Strokes on a grid of 16. */
const PATHS = {
  click: "M4 2.5l8.5 5-3.7 1.2-1.6 3.8z",
  "right-click": "M8 2a4 4 0 014 4v4a4 4 0 01-8 0V6a4 4 0 014-4v5h4",
  drag: "M2.5 8h11M10.5 5l3 3-3 3M2.5 5.5v5",
  key: "M2.5 3.5h11a1 1 0 011 1v7a1 1 0 01-1 1h-11a1 1 0 01-1-1v-7a1 1 0 011-1zM5.5 10h5M4.5 6.5h.01M8 6.5h.01M11.5 6.5h.01",
  type: "M5.5 2.5h1A1.5 1.5 0 018 4v8a1.5 1.5 0 01-1.5 1.5h-1M10.5 2.5h-1A1.5 1.5 0 008 4M10.5 13.5h-1A1.5 1.5 0 018 12M6.5 8h3",
  hover: "M6 6l7.5 3-3.2 1.3L9 13.5zM2.5 7a4.5 4.5 0 014.5-4.5",
  leave: "M7 3H3v10h4M7 8h6.5M11 5.5L13.5 8 11 10.5",
  focus: "M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3M8 8h.01",
  scroll: "M8 2.5v11M5.5 5L8 2.5 10.5 5M5.5 11L8 13.5l2.5-2.5",
  trouble: "M8 2.2l6.3 11.1H1.7zM8 6.5v3M8 11.4h.01",
  panel: "M2.5 3h11v10h-11zM2.5 9h11",
  code: "M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5",
  mount: "M4 14V2.5h8L10 5.5l2 3H4",
  modal: "M3.5 3h9a1 1 0 011 1v8a1 1 0 01-1 1h-9a1 1 0 01-1-1V4a1 1 0 011-1zM2.5 6h11",
  popup: "M2.5 2.5h6M3.5 5.5h9a1 1 0 011 1v6a1 1 0 01-1 1h-9a1 1 0 01-1-1v-6a1 1 0 011-1zM5 8.25h6M5 10.75h4",
  tooltip: "M3.5 3h9a1 1 0 011 1v5.5a1 1 0 01-1 1H10L8 13l-2-2.5H3.5a1 1 0 01-1-1V4a1 1 0 011-1z",
  "hover-card": "M2.5 2.5h4M3.5 5.5h9a1 1 0 011 1v6a1 1 0 01-1 1h-9a1 1 0 01-1-1v-6a1 1 0 011-1zM5.5 9.5h.01M8 9.5h3",
  toast: "M2.5 8.5h11a1 1 0 011 1v3a1 1 0 01-1 1h-11a1 1 0 01-1-1v-3a1 1 0 011-1zM4.5 11h5M3.5 6h9M5 3.5h6",
  eye: "M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6.25a1.75 1.75 0 100 3.5 1.75 1.75 0 000-3.5z",
  replay: "M2.8 9A5.3 5.3 0 104 4.5L2.5 6M2.5 2.8V6h3.2",
  clear: "M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11zM4.2 4.2l7.6 7.6",
  copy: "M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1",
  play: "M4.5 2.8l8.5 5.2-8.5 5.2z",
  stop: "M4 4h8v8H4z",
  done: "M3 8.5L6.5 12 13 4.5",
  badge: "M7 4H3a1 1 0 00-1 1v8a1 1 0 001 1h8a1 1 0 001-1V9M11.75 1.5a2.75 2.75 0 100 5.5 2.75 2.75 0 000-5.5z",
  speed: "M3.5 13a6 6 0 119 0M8 9.5L10.5 6",
} as const;

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="ttli-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
