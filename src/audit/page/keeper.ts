export interface Keeper {
  hasChanged(): Promise<boolean>;
  restore(): Promise<void>;
}

/** Copies an origin's localStorage, IndexedDB, caches and private files. It is sent to a page as text, so it stands alone. */
export async function storageKeeper(): Promise<Keeper> {
  const done = <Result>(request: IDBRequest<Result>): Promise<Result> =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });

  async function readDatabase(name: string) {
    const database = await done(indexedDB.open(name));
    const stores = await Promise.all(
      [...database.objectStoreNames].map(async (storeName) => {
        const store = database.transaction(storeName).objectStore(storeName);
        const indexes = [...store.indexNames]
          .map((each) => store.index(each))
          .map(({ name, keyPath, unique, multiEntry }) => ({ name, keyPath, unique, multiEntry }));
        const [keys, values] = await Promise.all([done(store.getAllKeys()), done<unknown[]>(store.getAll())]);
        return { name: storeName, keyPath: store.keyPath, autoIncrement: store.autoIncrement, indexes, keys, values };
      }),
    );
    database.close();
    return { name, version: database.version, stores };
  }

  async function writeDatabase({ name, version, stores }: Awaited<ReturnType<typeof readDatabase>>): Promise<void> {
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, autoIncrement, indexes, keys, values } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath, autoIncrement });
        for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
        values.forEach((value, at) => store.put(value, keyPath === null ? keys[at] : undefined));
      }
    };
    (await done(opening)).close();
  }

  async function readCache(name: string) {
    const cache = await caches.open(name);
    const entries = (await cache.keys()).map(async (request) => ({
      url: request.url,
      request,
      response: await cache.match(request),
    }));
    return { name, entries: await Promise.all(entries) };
  }

  type Folder = { name: string; bytes?: ArrayBuffer; folder?: Folder }[];
  type Listable = FileSystemDirectoryHandle & {
    values(): AsyncIterable<FileSystemFileHandle | FileSystemDirectoryHandle>;
  };

  async function readFolder(handle: FileSystemDirectoryHandle): Promise<Folder> {
    const folder: Folder = [];
    for await (const each of (handle as Listable).values()) {
      const content =
        each.kind === "file"
          ? { bytes: await (await each.getFile()).arrayBuffer() }
          : { folder: await readFolder(each) };
      folder.push({ name: each.name, ...content });
    }
    return folder;
  }

  async function writeFolder(handle: FileSystemDirectoryHandle, folder: Folder): Promise<void> {
    for await (const { name } of (handle as Listable).values()) await handle.removeEntry(name, { recursive: true });
    for (const { name, bytes, folder: inner = [] } of folder) {
      if (bytes)
        await new Blob([bytes])
          .stream()
          .pipeTo(await (await handle.getFileHandle(name, { create: true })).createWritable());
      else await writeFolder(await handle.getDirectoryHandle(name, { create: true }), inner);
    }
  }

  const read = async () => ({
    local: Object.entries(localStorage).sort(([a], [b]) => a.localeCompare(b)) as [string, string][],
    databases: await Promise.all((await indexedDB.databases()).map(({ name = "" }) => readDatabase(name))),
    // A page that is not served securely has neither of these.
    caches: isSecureContext ? await Promise.all((await caches.keys()).map(readCache)) : [],
    files: isSecureContext ? await readFolder(await navigator.storage.getDirectory()) : [],
  });
  const textOf = (part: unknown): string =>
    JSON.stringify(part, (_, value: unknown) => {
      if (value instanceof Map || value instanceof Set) return [...value];
      if (value instanceof ArrayBuffer) return new Uint8Array(value).join();
      return value instanceof Blob ? value.size : typeof value === "bigint" ? String(value) : value;
    });

  const saved = await read();
  return {
    hasChanged: async () => textOf(await read()) !== textOf(saved),
    async restore() {
      const now = await read();
      localStorage.clear();
      for (const [key, value] of saved.local) localStorage.setItem(key, value);
      if (textOf(now.databases) !== textOf(saved.databases)) {
        for (const { name } of now.databases) await done(indexedDB.deleteDatabase(name));
        for (const database of saved.databases) await writeDatabase(database);
      }
      if (textOf(now.caches) !== textOf(saved.caches)) {
        for (const { name } of now.caches) await caches.delete(name);
        for (const { name, entries } of saved.caches) {
          const cache = await caches.open(name);
          for (const { request, response } of entries) if (response) await cache.put(request, response.clone());
        }
      }
      if (textOf(now.files) !== textOf(saved.files))
        await writeFolder(await navigator.storage.getDirectory(), saved.files);
    },
  };
}
