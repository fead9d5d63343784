import type { Box } from "../../dom/placement";

export interface Point {
  x: number;
  y: number;
}

/** Widens the triangle, because a hand does not move in a straight line. */
const SLACK = 8;

/** Whether `point` lies in the triangle between where the pointer left a submenu's item and the submenu's near edge. */
export function isAimingAt(submenu: Box, from: Point, point: Point): boolean {
  const toRight = submenu.left + submenu.width / 2 > from.x;
  const edge = toRight ? submenu.left : submenu.left + submenu.width;
  const apex = from.x + (toRight ? -SLACK : SLACK);
  const progress = (point.x - apex) / (edge - apex);
  const top = from.y + (submenu.top - SLACK - from.y) * progress;
  const bottom = from.y + (submenu.top + submenu.height + SLACK - from.y) * progress;
  return progress > 0 && progress <= 1 && point.y >= top && point.y <= bottom;
}
