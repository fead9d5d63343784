interface Vertex<T> {
  value: T;
  edges: readonly T[];
  index: number;
  lowest: number;
  isGrouped: boolean;
}

/** Tarjan's algorithm, without recursion since chains get long. A group comes after all that it leads to. */
export function stronglyConnected<T>(values: readonly T[], edgesOf: (value: T) => readonly T[]): T[][] {
  const groups: T[][] = [];
  const vertices = new Map<T, Vertex<T>>();
  const open: Vertex<T>[] = [];
  function enter(value: T): { vertex: Vertex<T>; next: number } {
    const vertex = { value, edges: edgesOf(value), index: vertices.size, lowest: vertices.size, isGrouped: false };
    vertices.set(value, vertex);
    open.push(vertex);
    return { vertex, next: 0 };
  }
  for (const root of values) {
    const trail = vertices.has(root) ? [] : [enter(root)];
    for (let frame; (frame = trail.at(-1));) {
      const { vertex } = frame;
      const target = vertex.edges[frame.next++];
      if (target !== undefined) {
        const known = vertices.get(target);
        if (!known) trail.push(enter(target));
        else if (!known.isGrouped) vertex.lowest = Math.min(vertex.lowest, known.index);
        continue;
      }
      trail.pop();
      const parent = trail.at(-1)?.vertex;
      if (parent) parent.lowest = Math.min(parent.lowest, vertex.lowest);
      if (vertex.lowest !== vertex.index) continue;
      const members = open.splice(open.lastIndexOf(vertex));
      for (const member of members) member.isGrouped = true;
      groups.push(members.map(({ value }) => value));
    }
  }
  return groups;
}
