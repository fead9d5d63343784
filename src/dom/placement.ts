type Side = "top" | "bottom" | "start" | "end";

/** The side of its anchor that a popup prefers, and its alignment there. Start and end follow the text direction. */
export type Placement = Side | `${Side}-${"start" | "end"}`;

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PlacementInput {
  anchor: Box;
  popup: Pick<Box, "width" | "height">;
  viewport: Box;
  placement: Placement;
  offset: number;
  rtl: boolean;
}

export interface Position {
  left: number;
  top: number;
  side: "top" | "bottom" | "left" | "right";
  maxHeight: number;
}

/** The gap that a popup keeps to the edge of the screen. */
export const EDGE = 8;

/** Flips to the roomier side when the preferred one is too small, and slides along the anchor to stay on screen. */
export function computePosition(input: PlacementInput): Position {
  const { anchor, popup, viewport, offset, rtl } = input;
  const [preferred, align] = input.placement.split("-");
  const vertical = preferred === "top" || preferred === "bottom";
  const [start, size] = vertical ? (["top", "height"] as const) : (["left", "width"] as const);
  const roomBefore = anchor[start] - viewport[start] - offset - EDGE;
  const roomAfter = viewport[start] + viewport[size] - anchor[start] - anchor[size] - offset - EDGE;
  // On a phone there is no room beside the anchor, and covering it would hide where the popup came from.
  if (!vertical && popup.width > Math.max(roomBefore, roomAfter))
    return computePosition({ ...input, placement: "bottom-end" });

  let after = vertical ? preferred === "bottom" : (preferred === "end") !== rtl;
  if (popup[size] > (after ? roomAfter : roomBefore)) after = roomAfter > roomBefore;
  const screenHeight = viewport.height - 2 * EDGE;
  const maxHeight = Math.min(screenHeight, vertical ? Math.max(after ? roomAfter : roomBefore, 64) : screenHeight);
  const fitted = { width: popup.width, height: Math.min(popup.height, maxHeight) };
  const main = after ? anchor[start] + anchor[size] + offset : anchor[start] - offset - fitted[size];

  const [crossStart, crossSize] = vertical ? (["left", "width"] as const) : (["top", "height"] as const);
  const share = align ? Number((align === "end") !== (vertical && rtl)) : 0.5;
  const aligned = anchor[crossStart] + (anchor[crossSize] - fitted[crossSize]) * share;
  const furthest = viewport[crossStart] + viewport[crossSize] - EDGE - fitted[crossSize];
  const cross = Math.max(viewport[crossStart] + EDGE, Math.min(aligned, furthest));

  return vertical
    ? { left: cross, top: main, side: after ? "bottom" : "top", maxHeight }
    : { left: main, top: cross, side: after ? "right" : "left", maxHeight };
}
