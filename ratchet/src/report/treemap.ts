import { hierarchy, treemap as layOut, treemapSquarify } from "d3-hierarchy";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Fills a box with one tile for each item, the largest first, with areas by weight and as near to square as it can. */
export function treemap<T>(items: readonly T[], weightOf: (item: T) => number, box: Box): [T, Box][] {
  type Node = { item: T } | { children: Node[] };
  const largestFirst = items.toSorted((a, b) => weightOf(b) - weightOf(a));
  const tree = hierarchy<Node>({ children: largestFirst.map((item) => ({ item })) });
  tree.sum((node) => ("item" in node ? weightOf(node.item) : 0));
  const tiles = layOut<Node>().tile(treemapSquarify.ratio(1)).size([box.width, box.height])(tree).leaves();
  return tiles.flatMap(({ data, x0, y0, x1, y1 }): [T, Box][] =>
    "item" in data ? [[data.item, { x: box.x + x0, y: box.y + y0, width: x1 - x0, height: y1 - y0 }]] : [],
  );
}
