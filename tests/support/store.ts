import { vi } from "vitest";
import { TtlStore, type TtlEvent, type TtlNode } from "../../src/ttl";

/** A store, a way to add popups to it, and its trace in short lines. */
export function setUp() {
  const store = new TtlStore();
  const events: TtlEvent[] = [];
  store.listeners.add((event) => events.push(event));
  const add = (name: string, more: Partial<TtlNode> = {}) => {
    const node = {
      id: `#${name}`,
      name,
      kind: "popup" as const,
      parent: null,
      ttl: 0 as const,
      notify: vi.fn(),
      render: vi.fn(),
      ...more,
    };
    store.attach(node);
    return node as TtlNode & typeof node;
  };
  const story = () => store.trace.map(({ name, from, to, reason }) => `${name} ${from}>${to} ${reason}`);
  return { store, events, add, story };
}
