import { expect, test, vi } from "vitest";
import { setUp } from "../../tests/support/store";
import { decremented } from ".";

// How one call travels through the tree, and when its owners hear of it.

test.each([0, -1, -2] as const)("a ttl of %i is not decremented, by the rule or by the store", (ttl) => {
  const { store, add, story } = setUp();
  expect(decremented(ttl, 2)).toBe(ttl);
  store.decrement(add("a", { ttl }), 1);
  expect(story()).toEqual([]);
});

test("a class that decrements itself, in a call of its own or outside any, gives code as the reason", () => {
  const { store, add, story } = setUp();
  const node = add("a", { ttl: 2 });
  store.decrement(node, 1);
  store.inPass(1, () => store.decrement(node, 1));
  expect(story()).toEqual(["a 2>1 code", "a 1>0 code"]);
});

test("a call from code reaches descendants as code, not as their parent's closing", () => {
  const { store, add, story } = setUp();
  const parent = add("parent", { ttl: 2 });
  add("child", { ttl: 1, parent });
  store.ttlDecr(parent, 1);
  expect(story()).toEqual(["parent 2>1 code", "child 1>0 code"]);
});

test("a class that answers a tick by closing is decremented again, for a reason of its own", () => {
  const { store, add, story } = setUp();
  const node = add("a", { ttl: 2 });
  node.forward = (v) => {
    store.decrement(node, v);
    store.decrement(node, 2);
  };
  store.endGesture(new Map());
  expect(story()).toEqual(["a 2>1 tick", "a 1>-1 code"]);
});

test("a call on a class itself does not come back to its own method", () => {
  const { store, add } = setUp();
  const node = add("a", { ttl: 1, forward: vi.fn() });
  store.ttlDecr(node, 1);
  expect(node.ttl).toBe(0);
  expect(node.forward).not.toHaveBeenCalled();
});

test("setting a ttl of 0 takes descendants along at once, even where it could not open", () => {
  const { store, add, story } = setUp();
  const parent = add("parent", { ttl: 1, parent: add("closed") });
  add("child", { ttl: 1, parent });
  store.set(parent, 0);
  expect(story()).toEqual(["parent 1>0 code", "child 1>-1 parent"]);
});

test.each(["set", "ttlDecr"] as const)(
  "a parent that closes by %s during a tick lets its child hear the tick",
  (way) => {
    const { store, add, story } = setUp();
    const parent = add("parent", { ttl: 1 });
    const child = add("child", { ttl: 1, parent });
    parent.forward = () => (way === "set" ? store.set(parent, 0) : store.inPass(2, () => store.decrement(parent, 2)));
    store.endGesture(new Map());
    expect([story().at(-1), child.ttl]).toEqual(["child 1>0 outside", 0]);
  },
);

test("a parent that closes and opens again in one call keeps its descendants", () => {
  const { store, add } = setUp();
  const parent = add("parent", { ttl: 1 });
  const child = add("child", { ttl: 1, parent });
  store.inPass(1, () => {
    store.decrement(parent, 1);
    store.makeVisible(parent);
  });
  expect([parent.ttl, child.ttl]).toEqual([2, 1]);
});

test("a closed container whose ttl changes below 1 closes nothing", () => {
  const { store, add } = setUp();
  const container = add("container", { admitsChildren: true });
  const child = add("child", { ttl: 1, parent: container });
  store.set(container, -1);
  expect(child.ttl).toBe(1);
});

test("owners hear of a change only when the whole call has been through", () => {
  const { store, add } = setUp();
  const parent = add("parent", { ttl: 1 });
  const child = add("child", { ttl: 1, parent });
  parent.notify.mockImplementation(() => child.ttl);
  store.ttlDecr(parent, 2);
  expect(parent.notify).toHaveReturnedWith(-1);
});

test("a popup needs no owner to tell", () => {
  const { store, add } = setUp();
  const queued = vi.spyOn(globalThis, "queueMicrotask");
  const node = add("a", { ttl: 1, notify: undefined, render: undefined });
  queued.mockImplementation(() => {});
  store.ttlDecr(node, 1);
  const tasks = queued.mock.calls.map(([task]) => task);
  queued.mockRestore();
  expect(() => tasks.forEach((task) => task())).not.toThrow();
  expect(node.ttl).toBe(0);
});

test("setting the value that it has is no transition", () => {
  const { store, add, story } = setUp();
  const node = add("a");
  store.makeVisible(node);
  store.makeVisible(node);
  expect(story()).toEqual(["a 0>2 code"]);
});

test("a settling that was queued before a press waits for its end", async () => {
  const { store, add } = setUp();
  const node = add("a");
  store.makeVisible(node);
  store.gesture = { id: 1, type: "press" };
  await Promise.resolve();
  expect(node.ttl).toBe(2);
});

test("a popup that mounts closed during a press is not renewed for having mounted", () => {
  const { store, add, story } = setUp();
  store.beginGesture({ id: 1, type: "press" });
  store.set(add("a"), 1);
  store.endGesture(new Map());
  expect(story()).toEqual(["a 0>1 code", "a 1>0 outside"]);
});

test("a popup that opens later has a later time", () => {
  const { store, add } = setUp();
  const before = performance.now();
  const node = add("a");
  store.makeVisible(node);
  expect(node.openedAt).toBeGreaterThanOrEqual(before);
});

test("a controlled popup that is closed at 0 opens when its owner says so", () => {
  const { store, add, story } = setUp();
  store.answer(add("a", { controlled: true }), true);
  expect(story()).toEqual(["a 0>2 prop"]);
});

test("a controlled popup changes between 2 and 1 without asking", () => {
  const { store, add, story } = setUp();
  store.makeVisible(add("a", { ttl: 1, controlled: true }));
  expect(story()).toEqual(["a 1>2 code"]);
});

test("a controlled popup that has asked for 0 is not renewed by the same gesture", () => {
  const { store, add, story } = setUp();
  const node = add("a", { ttl: 1, controlled: true });
  store.beginGesture({ id: 1, type: "press" });
  store.ttlDecr(node, 1);
  store.endGesture(new Map([[node, { reason: "inside" }]]));
  expect(story()).toEqual([]);
});

test("a production build does not check the range", () => {
  const { store, add } = setUp();
  const node = add("a");
  vi.stubEnv("NODE_ENV", "production");
  try {
    store.set(node, 3 as 2);
  } finally {
    vi.unstubAllEnvs();
  }
  expect(node.ttl).toBe(3);
});
