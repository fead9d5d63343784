type Side = "top" | "bottom" | "start" | "end" | "left" | "right";

/**
 * The side of its anchor that a popup prefers, and its alignment there. Start and end follow the text direction;
 * left and right do not.
 */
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
  /** The side that it is on, and stays on while it fits there. */
  kept?: PhysicalSide | undefined;
}

export type PhysicalSide = "top" | "bottom" | "left" | "right";
type Room = Record<PhysicalSide, number>;

export interface Position {
  left: number;
  top: number;
  side: PhysicalSide;
  maxHeight: number;
}

/** The gap that a popup keeps to the edge of the screen. */
export const EDGE = 8;
/** With less room than this above and below, a popup covers its anchor instead of shrinking. */
const LEAST_HEIGHT = 64;

export function isPlacement(value: unknown): value is Placement {
  return /^(top|bottom|start|end|left|right)(-start|-end)?$/.test(value as string);
}

/** Flips to the roomier side when the preferred one is too small, and slides along the anchor to stay on screen. */
export function computePosition(input: PlacementInput): Position {
  const { anchor, popup, viewport, offset, rtl } = input;
  const [preferred, align] = input.placement.split("-") as [Side, string?];
  const room = roomRound(input);
  const wanted = physical(preferred, rtl);
  const isUpright = (side?: PhysicalSide): boolean => side === "top" || side === "bottom";
  const side = flipped(input.kept && isUpright(input.kept) === isUpright(wanted) ? input.kept : wanted, popup, room);
  const isBeside = !isUpright(side);
  // On a phone there is no room beside the anchor, and covering it would hide where the popup came from.
  if (isBeside && popup.width > room[side]) return computePosition({ ...input, placement: "bottom-end" });

  const screenHeight = viewport.height - 2 * EDGE;
  const isSqueezed = !isBeside && room[side] >= Math.min(LEAST_HEIGHT, popup.height);
  const maxHeight = isSqueezed ? Math.min(room[side], screenHeight) : screenHeight;
  const { width } = popup;
  const height = Math.min(popup.height, maxHeight);

  const along = shareOf(align, rtl && !isBeside);
  let left = anchor.left + (anchor.width - width) * along;
  let top = anchor.top + (anchor.height - height) * along;
  if (side === "top") top = anchor.top - offset - height;
  else if (side === "bottom") top = anchor.top + anchor.height + offset;
  else if (side === "left") left = anchor.left - offset - width;
  else left = anchor.left + anchor.width + offset;

  return {
    left: slideInto(left, width, viewport.left, viewport.width),
    top: slideInto(top, height, viewport.top, viewport.height),
    side,
    maxHeight,
  };
}

function physical(side: Side, rtl: boolean): PhysicalSide {
  if (side === "start") return rtl ? "right" : "left";
  if (side === "end") return rtl ? "left" : "right";
  return side;
}

function roomRound({ anchor, viewport, offset }: PlacementInput): Room {
  const gaps = offset + EDGE;
  return {
    top: anchor.top - viewport.top - gaps,
    bottom: viewport.top + viewport.height - anchor.top - anchor.height - gaps,
    left: anchor.left - viewport.left - gaps,
    right: viewport.left + viewport.width - anchor.left - anchor.width - gaps,
  };
}

function flipped(side: PhysicalSide, { width, height }: PlacementInput["popup"], room: Room): PhysicalSide {
  if (side === "left" || side === "right") {
    if (width <= room[side]) return side;
    return room.right > room.left ? "right" : "left";
  }
  if (height <= room[side]) return side;
  return room.bottom > room.top ? "bottom" : "top";
}

/** How far along the anchor the popup lies, from 0 at its left or top to 1 at its right or bottom. */
function shareOf(align: string | undefined, isMirrored: boolean): number {
  if (!align) return 0.5;
  const share = align === "end" ? 1 : 0;
  return isMirrored ? 1 - share : share;
}

function slideInto(at: number, size: number, screenStart: number, screenSize: number): number {
  return Math.max(screenStart + EDGE, Math.min(at, screenStart + screenSize - EDGE - size));
}
