import { useEffect, useReducer } from "react";
import { listSaved, memoryStore, type KeyValueStore, type SavedBuilds } from "../../model";

/** Local storage, or where the browser forbids it a store that refuses every write, so that the user is told. */
export function browserStorage(): KeyValueStore {
  try {
    return localStorage ?? memoryStore(0);
  } catch {
    return memoryStore(0);
  }
}

/** The saved builds, kept up with other tabs. Call the function after changing them in this one. */
export function useSavedBuilds(storage: KeyValueStore): [SavedBuilds, () => void] {
  const [saved, refresh] = useReducer(() => listSaved(storage), storage, listSaved);
  useEffect(() => {
    addEventListener("storage", refresh);
    return () => removeEventListener("storage", refresh);
  }, []);
  return [saved, refresh];
}
