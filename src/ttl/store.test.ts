import { afterEach, describe, expect, test, vi } from "vitest";
import { setUp } from "../../tests/support/store";
import { TRACE_LIMIT, type TtlNode } from ".";

const microtasks = () => Promise.resolve();
afterEach(() => vi.unstubAllGlobals());

describe("the counter", () => {
  test("opened by code, it settles by itself and no other popup changes", async () => {
    const { store, add, story } = setUp();
    add("other", { ttl: 1 });
    store.makeVisible(add("a"));
    await microtasks();
    expect(story()).toEqual(["a 0>2 code", "a 2>1 settle"]);
  });

  test.each([0, 3, -1, 1.5, Number.NaN, "1", undefined, null])("ttlDecr(%s) throws and changes nothing", (v) => {
    const { store, add } = setUp();
    const node = add("Editor", { ttl: 1 });
    expect(() => store.ttlDecr(node, v as 1)).toThrow(RangeError);
    expect(() => store.ttlDecr(node, v as 1)).toThrow(
      `Editor: ttlDecr(v) got ${v === "1" ? '"1"' : String(v)}, so nothing changed. Pass 1`,
    );
    expect(node.ttl).toBe(1);
  });

  test("a value out of range is caught, naming the popup", () => {
    const { store, add } = setUp();
    expect(() => store.set(add("Editor"), 3 as 2)).toThrow("Editor: a ttl is an integer from -2 to 2, not 3");
  });

  test("a record holds the parent popup, the gesture and the reason, and can be serialised", () => {
    const { store, add } = setUp();
    const parent = add("parent", { ttl: 1 });
    const child = add("child", { ttl: 1, parent: add("scope", { kind: "scope", parent }) });
    store.beginGesture({ id: 7, type: "escape" });
    store.endGesture(new Map([[parent, { reason: "covered", via: "child" }]]), "the event");
    const gesture = { id: 7, type: "escape" };
    expect(JSON.parse(JSON.stringify(store.trace))).toStrictEqual([
      { popup: "#parent", name: "parent", parent: null, from: 1, to: 2, reason: "covered", via: "child", gesture },
      { popup: "#parent", name: "parent", parent: null, from: 2, to: 1, reason: "tick", gesture },
      { popup: "#child", name: "child", parent: "#parent", from: 1, to: 0, reason: "escape", gesture },
    ]);
    expect(child.notify.mock.calls).toEqual([[false, { reason: "escape", event: "the event" }]]);
    expect(parent.notify).not.toHaveBeenCalled();
    expect(parent.render).toHaveBeenCalledOnce();
  });

  test("descendants of a closing popup give its name as their reason", () => {
    const { store, add } = setUp();
    const parent = add("parent", { ttl: 1 });
    add("child", { ttl: 1, parent });
    store.ttlDecr(parent, 2, { reason: "pick" });
    expect(store.trace).toMatchObject([{ reason: "pick" }, { reason: "parent", via: "parent", to: -1 }]);
  });

  test("the trace keeps only the latest records", () => {
    const { store, add } = setUp();
    const node = add("a");
    for (let cycle = 0; cycle < TRACE_LIMIT; cycle++) {
      store.makeVisible(node);
      store.ttlDecr(node, 2);
    }
    expect(store.trace).toHaveLength(TRACE_LIMIT);
  });

  test("a tick never looks at a closed popup", () => {
    const { store, add } = setUp();
    const read = vi.fn(() => 0 as const);
    Object.defineProperty(add("closed"), "ttl", { get: read });
    const open = add("open", { ttl: 1 });
    store.beginGesture({ id: 1, type: "press" });
    store.endGesture(new Map());
    expect([open.ttl, read.mock.calls.length]).toEqual([0, 0]);
  });

  test("a popup that mounts open during a press survives that press, and no other", () => {
    const { store, add, story } = setUp();
    store.beginGesture({ id: 1, type: "press" });
    add("a", { ttl: 1 });
    store.endGesture(new Map());
    store.beginGesture({ id: 2, type: "press" });
    store.endGesture(new Map());
    expect(story()).toEqual(["a 1>2 mounted", "a 2>1 tick", "a 1>0 outside"]);
  });

  test("a popup opened during a press waits at 2 for its end, with or without a tick", async () => {
    const { store, add, story } = setUp();
    store.beginGesture({ id: 1, type: "press" });
    store.makeVisible(add("a"));
    await microtasks();
    expect(story()).toEqual(["a 0>2 code"]);
    store.cancelGesture();
    expect(story()).toEqual(["a 0>2 code", "a 2>1 settle"]);
  });
});

describe("the tree", () => {
  test("a parent that mounts after its child still lies beneath it", () => {
    const { store, add } = setUp();
    const parent: TtlNode = { id: "p", name: "parent", kind: "popup", parent: null, ttl: 1 };
    add("earlier", { ttl: 1 });
    const child = add("child", { ttl: 1, parent });
    store.attach(parent);
    expect(store.open.map(({ name }) => name)).toEqual(["earlier", "parent", "child"]);
    expect(parent.openedAt).toBe(child.openedAt);
  });

  test("unmounting closes a popup and its descendants, and it cannot be opened again", async () => {
    const { store, add, story, events } = setUp();
    const parent = add("parent", { ttl: 1 });
    add("child", { ttl: 1, parent });
    store.detach(parent);
    store.release(parent);
    await microtasks();
    store.makeVisible(parent);
    expect(story()).toEqual(["parent 1>-1 unmount", "child 1>-1 parent"]);
    expect(store.open).toEqual([]);
    expect(events.slice(0, 3)).toEqual([
      { type: "mount", popup: "#parent" },
      { type: "mount", popup: "#child" },
      { type: "unmount", popup: "#parent" },
    ]);
  });

  test("Strict Mode's detach and attach change nothing", async () => {
    const { store, add, story } = setUp();
    const node = add("a", { ttl: 1 });
    store.detach(node);
    store.release(node);
    store.attach(node);
    await microtasks();
    expect([story(), store.open]).toEqual([[], [node]]);
  });

  test("a popup opens inside a closed container, but not inside a closed popup", () => {
    const { store, add } = setUp();
    const inContainer = add("a", { parent: add("container", { admitsChildren: true }) });
    const inPopup = add("b", { parent: add("container", { admitsChildren: true, parent: add("closed") }) });
    store.makeVisible(inContainer);
    store.makeVisible(inPopup);
    store.answer(inPopup, true);
    expect([inContainer.ttl, inPopup.ttl]).toEqual([2, 0]);
  });

  test("one call decrements a popup once, however many ways lead to it", () => {
    const { store, add } = setUp();
    const scope = add("scope", { kind: "scope" });
    const popup = add("popup", { ttl: 2, parent: scope });
    const forwarder = add("class", { parent: scope, forward: vi.fn((v) => store.ttlDecr(popup, v)) });
    store.forwarders.add(forwarder);
    store.ttlDecr(scope, 1);
    expect(forwarder.forward).toHaveBeenCalledExactlyOnceWith(1);
    expect(popup.ttl).toBe(1);
    store.detach(forwarder);
    store.ttlDecr(scope, 1);
    expect(forwarder.forward).toHaveBeenCalledOnce();
  });

  test("a throwing handler is reported and strands nobody", () => {
    const { store, add } = setUp();
    const queued: (() => void)[] = [];
    const failing = add("a", { ttl: 1 });
    const other = add("b", { ttl: 1 });
    failing.notify.mockImplementation(() => {
      vi.stubGlobal("queueMicrotask", (task: () => void) => queued.push(task));
      throw new Error("boom");
    });
    store.endGesture(new Map());
    expect(other.notify).toHaveBeenCalledOnce();
    expect(queued[0]).toThrow("boom");
  });
});

describe("a controlled popup", () => {
  test("asks, then changes with the reason and gesture of its request", () => {
    const { store, add, events } = setUp();
    const node = add("a", { ttl: 1, controlled: true });
    store.beginGesture({ id: 3, type: "press" });
    store.endGesture(new Map());
    expect(node.ttl).toBe(1);
    expect(node.notify).toHaveBeenCalledExactlyOnceWith(false, { reason: "outside", event: undefined });
    expect(events.at(-1)).toMatchObject({ type: "request", transition: { from: 1, to: 0 } });
    store.answer(node, false);
    expect(store.trace).toMatchObject([{ from: 1, to: 0, reason: "outside", gesture: { id: 3 } }]);
  });

  test("two calls in one event see each other, and a refused request can be made again", async () => {
    const { store, add } = setUp();
    const node = add("a", { controlled: true });
    store.makeVisible(node);
    store.makeVisible(node);
    store.ttlDecr(node, 2);
    store.makeVisible(node);
    await microtasks();
    store.makeVisible(node);
    expect(node.notify.mock.calls.map(([open]) => open)).toEqual([true, false, true, true]);
    expect(node.ttl).toBe(0);
  });

  test("is not renewed by the gesture in which it asked to close", () => {
    const { store, add, story } = setUp();
    const node = add("a", { ttl: 1, controlled: true });
    store.beginGesture({ id: 1, type: "press" });
    store.ttlDecr(node, 2, { reason: "pick" });
    store.endGesture(new Map([[node, { reason: "inside" }]]));
    store.answer(node, false);
    expect(story()).toEqual(["a 1>-1 pick"]);
  });

  test("a change long after a refusal is the prop's own", () => {
    const { store, add, story } = setUp();
    const node = add("a", { ttl: 1, controlled: true });
    store.ttlDecr(node, 1);
    store.beginGesture({ id: 2, type: "press" });
    store.answer(node, true);
    store.answer(node, false);
    store.answer(node, true);
    expect(story()).toEqual(["a 1>-1 prop", "a -1>2 prop"]);
  });

  test("goes with its parent, whatever its owner says, and is told once", () => {
    const { store, add } = setUp();
    const parent = add("parent", { ttl: 1, controlled: true });
    const child = add("child", { ttl: 1, controlled: true, parent });
    store.ttlDecr(parent, 2);
    store.answer(parent, false);
    expect(child.ttl).toBe(-1);
    expect(child.notify).toHaveBeenCalledOnce();
  });
});
