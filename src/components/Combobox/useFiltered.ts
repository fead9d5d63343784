import { useEffect, useMemo, useState } from "react";
import { matcher } from "../listbox/match";
import type { Option } from "../listbox/types";

export type Filter<Item> = (option: Item, query: string) => boolean;

export interface Filtered<Item> {
  rows: readonly Item[];
  /** The query that `rows` answer. While it lags behind the input, a long list is still being searched. */
  query: string;
}

/** Up to this many options are filtered during the render. More are filtered between events, a slice at a time. */
const AT_ONCE = 2000;
const SLICE_MS = 5;
/** Reading the clock for every option would cost more than testing it. */
const OPTIONS_PER_CLOCK_READ = 256;

export function useFiltered<Item extends Option<unknown>>(
  options: readonly Item[],
  query: string,
  filter: Filter<Item> | false | undefined,
): Filtered<Item> & { finish: () => readonly Item[] } {
  const test = useMemo(() => {
    if (filter === false || query.trim() === "") return undefined;
    return typeof filter === "function" ? (option: Item) => filter(option, query) : matcher(query);
  }, [filter, query]);
  const atOnce = useMemo(() => {
    if (!test) return options;
    return options.length <= AT_ONCE ? options.filter(test) : undefined;
  }, [options, test]);
  const [searched, setSearched] = useState<Filtered<Item>>();
  if (atOnce && searched) setSearched(undefined);

  useEffect(() => {
    if (atOnce || !test) return undefined;
    // Unlike a timeout, a message is not held back 4 ms once it is nested.
    const { port1, port2 } = new MessageChannel();
    const rows: Item[] = [];
    let next = 0;
    port1.onmessage = () => {
      const deadline = performance.now() + SLICE_MS;
      for (; next < options.length; next++) {
        if (next % OPTIONS_PER_CLOCK_READ === 0 && performance.now() >= deadline) break;
        const option = options[next] as Item;
        if (test(option)) rows.push(option);
      }
      if (next < options.length) port2.postMessage(null);
      // An inline `filter` or `options` is new on every render, and must not start this again for ever.
      else setSearched((last) => (last?.query === query && isSameList(last.rows, rows) ? last : { rows, query }));
    };
    port2.postMessage(null);
    return () => {
      port1.onmessage = null;
      port1.close();
    };
  }, [atOnce, options, query, test]);

  const filtered = atOnce ? { rows: atOnce, query } : (searched ?? { rows: options, query: "" });
  return { ...filtered, finish: () => (test ? options.filter(test) : options) };
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
