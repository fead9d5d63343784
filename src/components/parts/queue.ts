import { useState, useSyncExternalStore } from "react";
import { useCommitEffect } from "../../react/context";

const NONE: readonly never[] = [];

/** React renders each change that a promise makes by itself. After this many in one go, the rest are rendered together. */
const MOST_IN_ONE_GO = 20;

/** What code has asked to have shown, from anywhere, until a host in the React tree has shown it. */
export class Queue<Entry> {
  entries: readonly Entry[] = NONE;
  /** The mounted hosts. The latest shows the entries, so that none is shown twice. */
  hosts: readonly object[] = NONE;
  readonly #listeners = new Set<() => void>();
  #changes = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  set(entries: readonly Entry[], hosts: readonly object[] = this.hosts): void {
    this.entries = entries;
    this.hosts = hosts;
    this.#changes += 1;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#changes = 0;
      this.#notify();
    });
    if (this.#changes <= MOST_IN_ONE_GO) this.#notify();
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }
}

/** Makes a component the queue's host. When the last host has gone, the queue is emptied and `onDrop` gets each entry. */
export function useQueue<Entry>(queue: Queue<Entry>, onDrop?: (entry: Entry) => void): readonly Entry[] {
  const [host] = useState({});
  useCommitEffect(() => {
    queue.set(queue.entries, [...queue.hosts, host]);
    return () => {
      const left = queue.entries;
      queue.set(
        left,
        queue.hosts.filter((other) => other !== host),
      );
      // Strict Mode mounts it again at once, and a new page may bring a host of its own.
      queueMicrotask(() => {
        if (queue.hosts.length > 0) return;
        queue.set(queue.entries.filter((entry) => !left.includes(entry)));
        if (onDrop) left.forEach(onDrop);
      });
    };
  }, [queue, host, onDrop]);
  return useSyncExternalStore(
    queue.subscribe,
    () => (queue.hosts.at(-1) === host ? queue.entries : NONE),
    () => NONE,
  );
}
