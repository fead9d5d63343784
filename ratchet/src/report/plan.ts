import { stronglyConnected } from "../graph";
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
  const vertices = new Map(tasks.map((task, index): [string, Vertex] => [task.path, { task, imports: [], index }]));
  for (const vertex of vertices.values())
    vertex.imports = vertex.task.imports.flatMap((path) => vertices.get(path) ?? []);
  const groups = stronglyConnected([...vertices.values()], ({ imports }) => imports).map(makeGroup);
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
