import * as z from "zod";
import { CatalogueError, type CatalogueFiles } from "../../model";

/** Remembers the catalogue that the user loaded. */
export interface CatalogueStore {
  load(): Promise<CatalogueFiles | undefined>;
  save(files: CatalogueFiles): Promise<void>;
  forget(): Promise<void>;
}

const VERSION = 1;
const TABLE = "catalogue";
const KEY = "current";
const stored = z.object({ version: z.number(), files: z.record(z.string(), z.string()).optional().catch(undefined) });

/** In IndexedDB, because a catalogue can be larger than all of local storage. */
export function browserCatalogueStore(name = "ttl-workbench.builder"): CatalogueStore {
  async function transact(mode: IDBTransactionMode, act: (table: IDBObjectStore) => IDBRequest): Promise<unknown> {
    const database = await new Promise<IDBDatabase>((resolve, reject) => {
      const opening = indexedDB.open(name);
      opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = () => reject(opening.error);
    });
    try {
      return await new Promise((resolve, reject) => {
        const transaction = database.transaction(TABLE, mode);
        const request = act(transaction.objectStore(TABLE));
        // A full disk shows only when the transaction commits.
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      });
    } finally {
      database.close();
    }
  }
  return {
    async load() {
      // Where storage is forbidden, nothing was remembered.
      const record = await transact("readonly", (table) => table.get(KEY)).catch(() => undefined);
      if (record === undefined) return undefined;
      const { version = VERSION, files } = stored.safeParse(record).data ?? {};
      if (version > VERSION)
        throw new CatalogueError([`A newer builder stored it in format ${version}. This one reads up to ${VERSION}.`]);
      if (!files) throw new CatalogueError(["What the browser stored is damaged."]);
      return files;
    },
    async save(files) {
      await transact("readwrite", (table) => table.put({ version: VERSION, files }, KEY));
    },
    async forget() {
      await transact("readwrite", (table) => table.delete(KEY));
    },
  };
}
