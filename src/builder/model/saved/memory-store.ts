import type { KeyValueStore } from "./store";

/** A store that lasts as long as the page. Like Web Storage, it refuses a write that would pass its capacity. */
export function memoryStore(capacity: number = Infinity): KeyValueStore {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem(key, value) {
      const used = [...new Map(items).set(key, value).values()].join("").length;
      if (used > capacity) throw new RangeError("The store is full.");
      items.set(key, value);
    },
    removeItem: (key) => void items.delete(key),
  };
}
