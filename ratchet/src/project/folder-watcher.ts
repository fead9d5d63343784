import { existsSync, readdirSync, statSync, watch, type FSWatcher } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { isSource } from "../source/text";

/** An editor's save is often several events. */
const SETTLE_MS = 15;

const isOwnFolder = (name: string): boolean => name !== "node_modules" && !name.startsWith(".");

/** Watches each folder by itself: on Linux, a recursive watch would take in all of node_modules. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly pending = new Set<string>();
  private wake = (): void => {};

  constructor(private readonly signal: AbortSignal | undefined) {
    signal?.addEventListener("abort", () => this.wake());
  }

  add(folders: Iterable<string>): void {
    for (const folder of folders) {
      if (this.watchers.has(folder) || !existsSync(folder)) continue;
      const watcher = watch(folder, (_, name) => this.notice(folder, name ?? ""));
      watcher.on("error", () => this.forget(folder));
      this.watchers.set(folder, watcher);
    }
  }

  addTree(folder: string): void {
    try {
      this.add([folder]);
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory() && isOwnFolder(entry.name)) this.addTree(`${folder}/${entry.name}`);
      }
    } catch (error) {
      // A folder may be gone again already, or closed to this user.
      if (!["ENOENT", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
  }

  /** Waits for changes and adds their paths to the set. Returns false once the signal has ended the watch. */
  async collect(changed: Set<string>): Promise<boolean> {
    if (this.pending.size === 0 && !this.signal?.aborted) await new Promise<void>((resolve) => (this.wake = resolve));
    await setTimeout(SETTLE_MS);
    for (const file of this.pending) changed.add(file);
    this.pending.clear();
    return !this.signal?.aborted;
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private forget(folder: string): void {
    for (const [name, watcher] of this.watchers) {
      if (name !== folder && !name.startsWith(`${folder}/`)) continue;
      watcher.close();
      this.watchers.delete(name);
    }
  }

  private notice(folder: string, name: string): void {
    const target = `${folder}/${name}`;
    const wasFolder = this.watchers.has(target);
    const isFolder = isOwnFolder(name) && statSync(target, { throwIfNoEntry: false })?.isDirectory();
    // Windows reports a change to a folder for every change inside it, which the folder's own watcher sees too.
    if (wasFolder && isFolder && process.platform === "win32") return;
    if (wasFolder) this.forget(target);
    if (isFolder) this.addTree(target);
    if (!wasFolder && !isFolder && !isSource(name) && !/\.json$|lock/.test(name)) return;
    this.pending.add(target);
    this.wake();
  }
}
