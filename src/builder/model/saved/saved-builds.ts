import * as z from "zod";
import type { Build } from "../build/build";
import type { Catalogue } from "../catalogue/catalogue";
import { openLink, type OpenedLink } from "../links/open";
import { withStamp, type CatalogueStamp } from "../links/stamp";
import { writeLink } from "../links/write";
import { keysOf, type KeyValueStore } from "./store";

export interface SavedBuild {
  /** Its key in the store. */
  key: string;
  name: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Its share link's query. */
  query: string;
  /** To describe it while another catalogue is loaded. */
  weapon: string;
  catalogue: CatalogueStamp;
}

export interface SavedBuilds {
  /** Newest first. */
  builds: SavedBuild[];
  /** Entries that are damaged or of a later version. They are left as they are. */
  unreadable: { key: string; reason: string }[];
}

export const SAVED_VERSION = 1;
export const NAME_LIMIT = 80;
// A key for each build, so that two tabs never write over each other's list.
const PREFIX = "ttl-workbench.builder.saved.";

const header = z.object({ version: z.int().min(1), name: z.string().optional().catch(undefined) });
const entry = z.object({
  name: z.string(),
  savedAt: z.number().min(0).max(8.64e15),
  query: z.string(),
  weapon: z.string(),
  catalogue: z.object({ fingerprint: z.string(), name: z.string() }),
});

export function listSaved(store: KeyValueStore): SavedBuilds {
  const saved: SavedBuilds = { builds: [], unreadable: [] };
  for (const key of keysOf(store, PREFIX)) {
    const found = readEntry(key, store.getItem(key) ?? "");
    if (typeof found === "string") saved.unreadable.push({ key, reason: found });
    else saved.builds.push(found);
  }
  saved.builds.sort((a, b) => b.savedAt - a.savedAt || a.name.localeCompare(b.name));
  return saved;
}

function readEntry(key: string, text: string): SavedBuild | string {
  try {
    const contents: unknown = JSON.parse(text);
    const { version, name = "A build" } = header.parse(contents);
    if (version > SAVED_VERSION)
      return `${name} was saved in format ${version} by a newer builder. This one reads up to ${SAVED_VERSION}.`;
    return { key, ...entry.parse(contents) };
  } catch {
    return "A saved build is damaged and cannot be read.";
  }
}

/** Adds a build and never replaces one: a name that is taken gets a number. Throws if the store refuses. */
export function saveBuild(
  store: KeyValueStore,
  name: string,
  build: Build,
  catalogue: Catalogue,
  now: number = Date.now(),
): SavedBuild {
  const link = { query: writeLink(build, catalogue), weapon: build.weapon.name, needs: undefined };
  return saveLink(store, name, link, catalogue, now);
}

/** As `saveBuild`, but a link that needs another catalogue is kept whole, as one of that catalogue's. */
export function saveLink(
  store: KeyValueStore,
  name: string,
  { query, weapon, needs }: Pick<OpenedLink, "query" | "weapon" | "needs">,
  catalogue: Catalogue,
  now: number = Date.now(),
): SavedBuild {
  const key = `${PREFIX}${now.toString(36)}-${Math.random().toString(36).slice(2, 10)}`;
  const madeWith = needs ?? catalogue;
  return write(store, {
    key,
    name: freeName(store, key, name.trim() || weapon),
    savedAt: now,
    query,
    weapon,
    catalogue: { fingerprint: madeWith.fingerprint, name: madeWith.name },
  });
}

/** A saved build's link, naming its catalogue even if it was saved before links did. */
export function linkOfSaved({ query, catalogue }: SavedBuild): string {
  return withStamp(query, catalogue);
}

/** The entry that saving would only repeat: the same build, with no other name asked for. */
export function findSaved(
  store: KeyValueStore,
  name: string,
  { query }: OpenedLink,
  catalogue: Catalogue,
): SavedBuild | undefined {
  const wanted = name.trim();
  const hasName = (saved: SavedBuild): boolean => [saved.name, saved.name.replace(/ \(\d+\)$/, "")].includes(wanted);
  return listSaved(store).builds.find(
    (saved) =>
      (!wanted || hasName(saved)) && (saved.query === query || openLink(linkOfSaved(saved), catalogue).query === query),
  );
}

/** Reads the entry afresh, since another tab may have changed or deleted it. */
export function renameSaved(store: KeyValueStore, key: string, name: string): SavedBuild {
  const text = store.getItem(key);
  const found = text === null ? "That build was deleted in another tab." : readEntry(key, text);
  if (typeof found === "string") throw new Error(found);
  return write(store, { ...found, name: freeName(store, key, name.trim() || found.name) });
}

function freeName(store: KeyValueStore, key: string, wanted: string): string {
  const taken = new Set(
    listSaved(store)
      .builds.filter((other) => other.key !== key)
      .map((other) => other.name),
  );
  const stem = wanted.slice(0, NAME_LIMIT);
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
  return name;
}

function write(store: KeyValueStore, saved: SavedBuild): SavedBuild {
  const { key, ...contents } = saved;
  try {
    store.setItem(key, JSON.stringify({ version: SAVED_VERSION, ...contents }));
  } catch (cause) {
    throw new Error(
      "Not saved: this browser's storage is full or switched off. Delete a saved build, or keep this one's link.",
      { cause },
    );
  }
  return saved;
}
