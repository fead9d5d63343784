import fc from "fast-check";
import { expect, test } from "vitest";
import { Model, type ModelPopup } from "../../tests/support/model";
import { survivorsOfEscape, survivorsOfPress, TtlStore, type TtlNode, type TtlStep } from ".";

const flag = fc.constantFrom(undefined, undefined, undefined, false);
const tree = fc
  .array(
    fc.record({
      parent: fc.nat(),
      kind: fc.constantFrom("popup", "popup", "modal", "tooltip"),
      closeOnOutside: flag,
      closeOnEscape: flag,
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((list): ModelPopup[] =>
    list.map((popup, at) => ({ ...popup, parent: popup.parent % (at + 1) === at ? null : popup.parent % (at + 1) })),
  );

const call = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: fc.constant("makeVisible" as const), at: fc.nat() }) },
  fc.record({ type: fc.constant("ttlDecr" as const), at: fc.nat(), v: fc.constantFrom<TtlStep>(1, 2) }),
);
const calls = fc.array(call, { maxLength: 4 });
const operation = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: fc.constant("code" as const), calls }) },
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constant("press" as const),
      touched: fc.array(fc.nat(), { maxLength: 2 }),
      exempt: flag,
      calls,
    }),
  },
  fc.record({ type: fc.constant("escape" as const) }),
);

test("random trees and operations agree with the model, and keep the invariants", async () => {
  let deepest = 0;
  const property = fc.asyncProperty(
    tree,
    fc.array(operation, { maxLength: 40, size: "max" }),
    async (popups, operations) => {
      const model = new Model(popups);
      const store = new TtlStore();
      const visible = popups.map(() => false);
      const nodes: TtlNode[] = [];
      popups.forEach(({ parent, ...rest }, at) => {
        const notify = (open: boolean) => void (visible[at] = open);
        nodes.push({
          ...rest,
          id: `${at}`,
          name: `${at}`,
          parent: parent === null ? null : nodes[parent],
          ttl: 0,
          notify,
        });
        store.attach(nodes[at]);
      });
      const replayed = popups.map(() => 0);
      const gaps: unknown[] = [];
      store.listeners.add((event) => {
        if (event.type !== "transition") return;
        const { popup, from, to } = event.transition;
        if (from !== replayed[Number(popup)] || Math.abs(to) > 2) gaps.push(event);
        replayed[Number(popup)] = to;
      });

      for (const [id, step] of operations.entries()) {
        const runCalls = () => {
          for (const each of "calls" in step ? step.calls : []) {
            const at = each.at % nodes.length;
            if (each.type === "makeVisible") {
              store.makeVisible(nodes[at]);
              model.makeVisible(at);
            } else {
              store.ttlDecr(nodes[at], each.v);
              model.ttlDecr(at, each.v);
            }
            expect(nodes.map(({ ttl }) => ttl)).toEqual(model.ttl);
          }
        };
        const stack = [...store.open];
        if (step.type === "code") {
          runCalls();
          await Promise.resolve();
          model.settle();
        } else if (step.type === "escape") {
          store.beginGesture({ id, type: "escape" });
          store.endGesture(survivorsOfEscape(stack, false));
          model.escape();
        } else {
          const hits = stack.length > 0 ? step.touched.map((pick) => stack[pick % stack.length]) : [];
          const harmless = step.exempt === false ? "exempt" : undefined;
          store.beginGesture({ id, type: "press" });
          model.press(harmless ?? hits.map((hit) => Number(hit.id)), runCalls);
          store.endGesture(survivorsOfPress(stack, { began: hits.slice(0, 1), ended: hits.slice(1), harmless }));
        }

        const ttls = nodes.map(({ ttl }) => ttl);
        expect(ttls).toEqual(model.ttl);
        expect(ttls).not.toContain(2);
        expect(visible).toEqual(ttls.map((ttl) => ttl > 0));
        expect(store.open.filter(({ parent }) => parent && parent.ttl <= 0)).toEqual([]);
        expect(store.open.map((node) => Number(node.id))).toEqual(model.stack);
        expect([replayed, gaps]).toEqual([ttls, []]);
        deepest = Math.max(deepest, store.open.length);
      }
    },
  );
  await fc.assert(property, { seed: 20_261_224, numRuns: 300 });
  expect(deepest).toBeGreaterThanOrEqual(5);
});
