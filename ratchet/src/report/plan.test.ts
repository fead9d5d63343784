import fc from "fast-check";
import { expect, test } from "vitest";
import { makePlan, type Task } from "./plan";

const tasksOf = (graph: number[][]): Task[] =>
  graph.map((imports, n) => ({ path: `${n}`, errors: n % 3, estimated: false, imports: imports.map(String) }));

test("in any graph, imports come first, only cycles share a step, and waiting files are counted", () => {
  const graphs = fc.array(fc.array(fc.nat(9), { maxLength: 3 }), { minLength: 10, maxLength: 10 });
  const property = fc.property(graphs, (graph) => {
    const plan = makePlan(tasksOf(graph));
    const stepOf = graph.map((_, n) => plan.find(({ files }) => files.includes(`${n}`))!);
    const reaches = graph.map((_, n) => {
      const seen = new Set([n]);
      for (const file of seen) for (const imported of graph[file]) seen.add(imported);
      return seen;
    });
    for (const a of graph.keys()) {
      for (const b of reaches[a]) expect(Math.sign(stepOf[a].step - stepOf[b].step)).toBe(reaches[b].has(a) ? 0 : 1);
      expect(stepOf[a].unblocks).toBe(reaches.filter((seen, other) => seen.has(a) && !reaches[a].has(other)).length);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("a chain of imports deeper than the call stack", () => {
  const plan = makePlan(tasksOf(Array.from({ length: 12_000 }, (_, n) => [n + 1])));
  expect(plan[0]).toMatchObject({ files: ["11999"], unblocks: 11_999 });
});
