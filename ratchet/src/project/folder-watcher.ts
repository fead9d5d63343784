import { once } from "node:events";
import type { Stats } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import type { ChokidarOptions, FSWatcher } from "chokidar";
import { isSource } from "../source/text";
import { slash } from "../util";

/** One command, such as a checkout, changes many files in a row. */
const SETTLE_MS = 15;

const isOwnFolder = (name: string): boolean => name !== "node_modules" && !name.startsWith(".");
const affectsCheck = (name: string): boolean => isSource(name) || /\.json$|lock/.test(name);

/** Gathers the files that have changed, until a check asks for them. */
export class FolderWatcher {
  private readonly watchers: FSWatcher[] = [];
  private readonly watched = new Set<string>();
  private readonly pending = new Set<string>();
  private failure: Error | undefined;
  private wake = (): void => {};

  constructor(private readonly signal: AbortSignal | undefined) {
    signal?.addEventListener("abort", () => this.wake());
  }

  /** Watches a folder and those below it, except packages, hidden folders and links. */
  async addTree(folder: string): Promise<void> {
    const ignored = (file: string, stats?: Stats): boolean =>
      stats?.isDirectory() === true && slash(file) !== folder && !isOwnFolder(path.basename(file));
    const watcher = await this.start([folder], { ignored, followSymlinks: false });
    // Chokidar also lists the folder's parent, whose files it does not watch.
    const inTree = Object.keys(watcher.getWatched())
      .map(slash)
      .filter((each) => each.startsWith(folder));
    for (const each of inTree) this.watched.add(each);
    watcher.on("addDir", (added) => this.watched.add(slash(added)));
  }

  /** Watches the files that lie directly in these folders. */
  async add(folders: Iterable<string>): Promise<void> {
    const others = [...folders].filter((folder) => !this.watched.has(folder));
    for (const folder of others) this.watched.add(folder);
    if (others.length > 0) await this.start(others, { depth: 0 });
  }

  /** Waits for changes and adds their paths to the set. Returns false once the signal has ended the watch. */
  async collect(changed: Set<string>): Promise<boolean> {
    const isIdle = this.pending.size === 0 && !this.failure && !this.signal?.aborted;
    if (isIdle) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure) throw this.failure;
    await setTimeout(SETTLE_MS);
    for (const file of this.pending) changed.add(file);
    this.pending.clear();
    return !this.signal?.aborted;
  }

  async close(): Promise<void> {
    await Promise.all(this.watchers.map((watcher) => watcher.close()));
  }

  private async start(folders: string[], options: ChokidarOptions): Promise<FSWatcher> {
    const { watch } = await import("chokidar");
    const watcher = watch(folders, { ignoreInitial: true, ignorePermissionErrors: true, ...options });
    this.watchers.push(watcher);
    watcher.on("all", (_, file) => {
      if (!affectsCheck(path.basename(file))) return;
      this.pending.add(slash(file));
      this.wake();
    });
    watcher.on("error", (error) => {
      this.failure = error as Error;
      this.wake();
    });
    await once(watcher, "ready");
    return watcher;
  }
}
