import { compareText, sum } from "../util";

/** A file below level A. */
export interface Task {
  path: string;
  errors: number;
  /** Whether `errors` is a guess, as it is for JavaScript that nothing checks yet. */
  estimated: boolean;
  imports: readonly string[];
}

export interface Step {
  step: number;
  /** More than one for an import cycle. */
  files: string[];
  errors: number;
  estimated: boolean;
  /** The unfinished files that import these, directly or through other unfinished files. */
  unblocks: number;
  /** The steps that have to come first. */
  after: number[];
}

interface Vertex {
  task: Task;
  imports: Vertex[];
  index: number;
  lowest: number;
  group?: Group;
}

interface Group {
  tasks: Task[];
  needs: Set<Group>;
  neededBy: Group[];
  /** One bit for each task: its own, and those that wait for it. */
  reach: bigint;
  unblocks: number;
  errors: number;
  step: number;
}

/** Tarjan's algorithm, without recursion since import chains get long. A group comes after all that it imports. */
function groupCycles(vertices: readonly Vertex[]): Group[] {
  const groups: Group[] = [];
  const open: Vertex[] = [];
  let visited = 0;
  const enter = (vertex: Vertex): { vertex: Vertex; next: number } => {
    vertex.index = vertex.lowest = ++visited;
    open.push(vertex);
    return { vertex, next: 0 };
  };
  for (const root of vertices) {
    const trail = root.index ? [] : [enter(root)];
    for (let frame; (frame = trail.at(-1));) {
      const { vertex } = frame;
      const imported = vertex.imports[frame.next++];
      if (imported && !imported.index) trail.push(enter(imported));
      else if (imported && !imported.group) vertex.lowest = Math.min(vertex.lowest, imported.index);
      if (imported) continue;
      trail.pop();
      const parent = trail.at(-1)?.vertex;
      if (parent) parent.lowest = Math.min(parent.lowest, vertex.lowest);
      if (vertex.lowest === vertex.index) groups.push(makeGroup(open.splice(open.lastIndexOf(vertex))));
    }
  }
  return groups;
}

function makeGroup(members: readonly Vertex[]): Group {
  const tasks = members.map(({ task }) => task).sort((a, b) => compareText(a.path, b.path));
  const needs = new Set(members.flatMap(({ imports }) => imports.flatMap(({ group }) => group ?? [])));
  const reach = members.reduce((bits, { index }) => bits | (1n << BigInt(index)), 0n);
  const errors = sum(tasks, (task) => task.errors);
  const group: Group = { tasks, needs, neededBy: [], reach, unblocks: 0, errors, step: 0 };
  for (const member of members) member.group = group;
  for (const needed of needs) needed.neededBy.push(group);
  return group;
}

/** Leaves first, a cycle as one step. Of the steps that are ready, the one that unblocks most, then the cheapest. */
export function makePlan(tasks: readonly Task[]): Step[] {
  const vertices = new Map(
    tasks.map((task): [string, Vertex] => [task.path, { task, imports: [], index: 0, lowest: 0 }]),
  );
  for (const vertex of vertices.values())
    vertex.imports = vertex.task.imports.flatMap((path) => vertices.get(path) ?? []);
  const groups = groupCycles([...vertices.values()]);
  for (const group of groups.toReversed()) {
    for (const waiting of group.neededBy) group.reach |= waiting.reach;
    group.unblocks = group.reach.toString(2).replaceAll("0", "").length - group.tasks.length;
  }
  // A step unblocks more than any step that waits for it, so this order also puts imports before their importers.
  const name = (group: Group): string => group.tasks[0]?.path ?? "";
  groups.sort((a, b) => b.unblocks - a.unblocks || a.errors - b.errors || compareText(name(a), name(b)));
  groups.forEach((group, index) => (group.step = index + 1));
  return groups.map(({ step, tasks: own, errors, unblocks, needs }) => ({
    step,
    files: own.map(({ path }) => path),
    errors,
    estimated: own.some(({ estimated }) => estimated),
    unblocks,
    after: [...needs].map((needed) => needed.step).sort((a, b) => a - b),
  }));
}
