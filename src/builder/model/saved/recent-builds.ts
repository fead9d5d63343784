// Every build that has been on show, so that none is lost for want of saving it.
import * as z from "zod";
import { keysOf, type KeyValueStore } from "./store";

const KINDS = ["edited", "opened", "undone"] as const;
export type RecentKind = (typeof KINDS)[number];

export interface RecentBuild {
  /** Its share link's query. */
  query: string;
  /** When it was last on show, in milliseconds since 1970. */
  shownAt: number;
  /** Whether the user made it here, only opened it, or made it and then took it back with Undo. */
  kind: RecentKind;
  /** It is a step in a run of changes, and the next step takes its place. */
  passing: boolean;
}

/** Counted apart, so that no number of other people's links can push out a build of the user's own. */
export const RECENT_LIMITS: Record<RecentKind, number> = { edited: 100, opened: 50, undone: 10 };
const VERSION = 1;
// The rest of a key is the query, so each build is kept once and two tabs never write over each other's.
const PREFIX = "ttl-workbench.builder.recent.";

const entry = z.object({
  version: z.literal(VERSION),
  shownAt: z.number().min(0).max(8.64e15),
  kind: z.enum(KINDS),
  passing: z.boolean(),
});

/** Newest first. An entry that is damaged or of a later version is passed over, and left as it is. */
export function listRecent(store: KeyValueStore): RecentBuild[] {
  return keysOf(store, PREFIX)
    .flatMap((key) => read(store, key.slice(PREFIX.length)) ?? [])
    .sort((a, b) => b.shownAt - a.shownAt);
}

/** Keeps a build that was opened, or is being left for another. Throws if the store refuses. */
export function keepRecent(store: KeyValueStore, query: string, now: number = Date.now()): void {
  write(store, { query, shownAt: now, kind: read(store, query)?.kind ?? "opened", passing: false });
  dropOldest(store);
}

/** Keeps a changed build, in place of the step before it if that was a change too. Throws if the store refuses. */
export function keepEdit(store: KeyValueStore, before: string, query: string, now: number = Date.now()): void {
  // A build that is there already may be what another tab or an earlier visit ended on.
  const known = read(store, query);
  const stays = known && known.kind !== "undone";
  write(store, { query, shownAt: now, kind: stays ? known.kind : "edited", passing: !stays });
  if (query && read(store, before)?.passing) store.removeItem(PREFIX + before);
  else dropOldest(store);
}

/** Keeps the last of a run of changes as Undo leaves it, since the next change ends Redo. Throws if the store refuses. */
export function keepUndone(store: KeyValueStore, query: string): void {
  const known = read(store, query);
  if (known?.passing) write(store, { ...known, kind: "undone", passing: false });
}

/** Keeps a build of the user's that was stored elsewhere, unless it is here already. Throws if the store refuses. */
export function adoptRecent(store: KeyValueStore, query: string, now: number = Date.now()): void {
  if (!read(store, query)) write(store, { query, shownAt: now, kind: "edited", passing: false });
}

function read(store: KeyValueStore, query: string): RecentBuild | undefined {
  try {
    const { version, ...rest } = entry.parse(JSON.parse(store.getItem(PREFIX + query) ?? ""));
    return { query, ...rest };
  } catch {
    return undefined;
  }
}

function write(store: KeyValueStore, { query, ...contents }: RecentBuild): void {
  // A new build has nothing in it to lose.
  if (!query) return;
  const isUnreadable = store.getItem(PREFIX + query) !== null && !read(store, query);
  if (!isUnreadable) store.setItem(PREFIX + query, JSON.stringify({ version: VERSION, ...contents }));
}

function dropOldest(store: KeyValueStore): void {
  const builds = listRecent(store);
  const surplus = KINDS.flatMap((kind) => builds.filter((build) => build.kind === kind).slice(RECENT_LIMITS[kind]));
  for (const { query } of surplus) store.removeItem(PREFIX + query);
}
