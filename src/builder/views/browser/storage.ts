import { useEffect, useReducer } from "react";
import { memoryStore, type KeyValueStore } from "../../model";

/** Local storage, or where the browser forbids it a store that refuses every write, so that the user is told. */
export function browserStorage(kind: "localStorage" | "sessionStorage" = "localStorage"): KeyValueStore {
  try {
    return globalThis[kind] ?? memoryStore(0);
  } catch {
    return memoryStore(0);
  }
}

/** What `list` finds in the store, kept up with other tabs. Call the function after changing it in this one. */
export function useStored<Found>(storage: KeyValueStore, list: (storage: KeyValueStore) => Found): [Found, () => void] {
  const [found, refresh] = useReducer(() => list(storage), storage, list);
  useEffect(() => {
    addEventListener("storage", refresh);
    return () => removeEventListener("storage", refresh);
  }, []);
  return [found, refresh];
}
