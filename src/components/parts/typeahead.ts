import { fold, hasAccents, lower } from "./fold";

/** A pause this long starts a new word. */
const PAUSE_MS = 700;

type Key = Pick<KeyboardEvent, "key" | "timeStamp" | "ctrlKey" | "metaKey" | "altKey">;

/** Finds an item by the first letters of its label, as a native select does. */
export class Typeahead {
  #typed = "";
  #typedAt = -Infinity;

  /** Whether this key types a letter. A space does only in the middle of a word; otherwise it picks. */
  accepts({ key, timeStamp, ctrlKey, metaKey, altKey }: Key): boolean {
    // Windows reports AltGr, which types letters, as Control with Alt.
    if (key.length !== 1 || metaKey || (ctrlKey && !altKey)) return false;
    return key !== " " || timeStamp - this.#typedAt < PAUSE_MS;
  }

  /** The index of the next match from `current` on, or -1. `labelAt` gives nothing for a disabled item. */
  find(
    { key, timeStamp }: Key,
    current: number,
    count: number,
    labelAt: (index: number) => string | undefined,
  ): number {
    const isSameWord = timeStamp - this.#typedAt < PAUSE_MS;
    this.#typed = isSameWord ? this.#typed + lower(key) : lower(key);
    this.#typedAt = timeStamp;
    const searchAs = (plain: typeof fold, prefix: string, from: number): number => {
      const wanted = plain(prefix);
      for (let step = 0; step < count; step++) {
        const index = (Math.max(from, 0) + step) % count;
        const label = plain(labelAt(index) ?? "").trimStart();
        if (label.startsWith(wanted)) return index;
      }
      return -1;
    };
    // A label that is spelt as typed comes first, but one plain letter goes round its accented forms too.
    const search = (prefix: string, from: number): number => {
      const asTyped = prefix.length > 1 || hasAccents(prefix) ? searchAs(lower, prefix, from) : -1;
      return asTyped >= 0 ? asTyped : searchAs(fold, prefix, from);
    };
    const found = this.#typed.length > 1 ? search(this.#typed, current) : -1;
    if (found >= 0) return found;
    // One letter, pressed again and again, goes round the items that start with it.
    const isOneLetter = /^(.)\1*$/.test(this.#typed);
    return isOneLetter ? search(this.#typed.charAt(0), current + 1) : -1;
  }

  reset(): void {
    this.#typedAt = -Infinity;
  }
}
