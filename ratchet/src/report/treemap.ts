import { sum } from "../util";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Fills a box with one tile for each item, with areas by weight and as near to square as it can ("squarified"). */
export function treemap<T>(items: readonly T[], weightOf: (item: T) => number, box: Box): [T, Box][] {
  const scale = (box.width * box.height) / sum(items, weightOf);
  const queue = items.map((item) => ({ item, area: weightOf(item) * scale })).sort((a, b) => b.area - a.area);
  const tiles: [T, Box][] = [];
  let { x, y, width, height } = box;
  for (let start = 0; start < queue.length;) {
    const side = Math.min(width, height);
    const largest = queue[start]?.area ?? 0;
    let [end, total, worst] = [start, 0, Infinity];
    for (let next; (next = queue[end]); end++) {
      const thickness = (total + next.area) / side;
      const ratio = Math.max(largest / thickness ** 2, thickness ** 2 / next.area);
      if (ratio > worst) break;
      [total, worst] = [total + next.area, ratio];
    }
    const thickness = total / side;
    const isColumn = width >= height;
    let along = 0;
    for (const { item, area } of queue.slice(start, end)) {
      const length = area / thickness;
      tiles.push([
        item,
        isColumn
          ? { x, y: y + along, width: thickness, height: length }
          : { x: x + along, y, width: length, height: thickness },
      ]);
      along += length;
    }
    if (isColumn) [x, width] = [x + thickness, width - thickness];
    else [y, height] = [y + thickness, height - thickness];
    start = end;
  }
  return tiles;
}
