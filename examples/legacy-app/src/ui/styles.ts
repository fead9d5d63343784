import type { CSSProperties } from "react";

export const ANCHOR: CSSProperties = { position: "relative" };
export const BOX: CSSProperties = { position: "absolute", top: "calc(100% + 6px)", insetInlineEnd: 0, zIndex: 1 };
export const GRID: CSSProperties = { display: "grid", gridTemplateColumns: "repeat(4, 1fr)", gap: 4 };
export const ROW: CSSProperties = { display: "flex", justifyContent: "space-between", alignItems: "center", gap: 16 };
export const SHOP: CSSProperties = { display: "grid", gap: 8, maxWidth: 320 };
