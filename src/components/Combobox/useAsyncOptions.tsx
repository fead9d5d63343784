import { useRef, useState, type ReactNode } from "react";
import { useCommitEffect } from "../../react/context";
import type { ListAction } from "../listbox/rows";
import type { Option } from "../listbox/types";
import { renderable } from "../parts/messages";
import { useLatestRequest } from "../parts/useLatestRequest";

/** One page of options. `cursor` is what to ask for the next with, and is left out on the last page. */
export interface OptionsPage<Item, Cursor> {
  /** This page's options. */
  options: readonly Item[];
  /** Where the next page starts. Leave it out on the last one. */
  cursor?: Cursor | null | undefined;
}

/** Fetches the options for a search text. `signal` aborts once the answer is no longer wanted. */
export type LoadOptions<Item, Cursor = string> = (
  text: string,
  request: { signal: AbortSignal; cursor: Cursor | undefined },
) => PromiseLike<readonly Item[] | OptionsPage<Item, Cursor>>;

export interface AsyncOptionsSettings<Item> {
  /** The options before the first answer. Give those of a saved value, so that its label is shown. */
  initialOptions?: readonly Item[] | undefined;
  /**
   * How long typing must pause before a request, in milliseconds.
   * @default 200
   */
  delay?: number | undefined;
  /**
   * The row that loads the next page. It does so by itself once it is scrolled into view.
   * @default "Load more"
   */
  moreLabel?: string | undefined;
  /**
   * That row while the page is on its way.
   * @default "Loading…"
   */
  loadingLabel?: string | undefined;
  /**
   * Words the row that tells of a failure, and tries again.
   * @default () => "Could not load. Try again"
   */
  errorLabel?: ((error: unknown) => string) | undefined;
}

/** Spread these on a Combobox. */
export interface AsyncOptions<Item> {
  /** The options of every page that has been loaded for the present text. */
  options: readonly Item[];
  /** The server has done the filtering. */
  filter: false;
  /** The text that they answer, once it has been answered. */
  optionsFor: string | undefined;
  /** Whether an answer is awaited. */
  loading: boolean;
  /** Starts a search for the text. */
  onInputChange: (text: string) => void;
  /** The row that loads the next page, or tries again after an error. */
  action: ListAction | undefined;
}

interface Listing<Item, Cursor> {
  state: "unasked" | "searching" | "listed" | "extending" | "failed";
  text: string;
  options: readonly Item[];
  /** Set while there is a further page. */
  cursor?: Cursor | undefined;
  error?: unknown;
}

const NONE: readonly never[] = [];

/** Searches a server for a Combobox: debounced, a page at a time, with a row to retry. A late answer never wins. */
export function useAsyncOptions<Item extends Option<unknown>, Cursor = string>(
  load: LoadOptions<Item, Cursor>,
  settings: AsyncOptionsSettings<Item> = {},
): AsyncOptions<Item> {
  const { initialOptions = NONE, delay = 200, moreLabel = "Load more", loadingLabel = "Loading…" } = settings;
  if (typeof load !== "function")
    throw new TypeError("useAsyncOptions: give a function that fetches the options for a text.");
  const [listing, setListing] = useState<Listing<Item, Cursor>>({ state: "unasked", text: "", options: NONE });
  const request = useLatestRequest();
  const { state, text, cursor } = listing;
  const hasOnlyInitial = text === "" && (state === "unasked" || state === "searching");
  const options = hasOnlyInitial ? initialOptions : listing.options;

  function ask(text: string, cursor: Cursor | undefined, wait: number): void {
    const earlier = cursor === undefined ? NONE : options;
    setListing({ state: cursor === undefined ? "searching" : "extending", text, options, cursor });
    request.start(
      wait,
      async (signal) => pageOf(await load(text, { signal, cursor })),
      (page) =>
        setListing({ state: "listed", text, options: [...earlier, ...page.options], cursor: page.cursor ?? undefined }),
      (error) => setListing({ state: "failed", text, options: earlier, cursor, error }),
    );
  }

  function onInputChange(next: string): void {
    if (next !== "") return ask(next, undefined, delay);
    // The list may just have closed. If it is open, its last row asks.
    request.abort();
    setListing({ state: "unasked", text: "", options: NONE });
  }

  function lastRow(): ListAction | undefined {
    const onSelect = (): void => ask(text, cursor, 0);
    if (state === "unasked")
      return { label: loadingLabel, onSelect, content: <WhenOpen label={loadingLabel} onOpen={onSelect} /> };
    if (state === "extending") return { label: loadingLabel, onSelect() {} };
    if (state === "failed") {
      const label = settings.errorLabel?.(listing.error) ?? "Could not load. Try again";
      return { label, onSelect, content: <span className="ttl-item-danger">{renderable(label)}</span> };
    }
    if (state === "searching" || cursor === undefined) return undefined;
    return { label: moreLabel, onSelect, content: <WhenSeen label={moreLabel} onSeen={onSelect} /> };
  }

  const loading = state === "searching";
  return { options, filter: false, optionsFor: loading ? undefined : text, loading, onInputChange, action: lastRow() };
}

function pageOf<Item, Cursor>(answer: readonly Item[] | OptionsPage<Item, Cursor>): OptionsPage<Item, Cursor> {
  const page = (Array.isArray(answer) ? { options: answer } : answer) as OptionsPage<Item, Cursor> | undefined;
  if (Array.isArray(page?.options)) return page;
  const error = new TypeError("useAsyncOptions: the function must resolve to an array, or to { options, cursor }.");
  console.error(error);
  throw error;
}

/** A closed list renders no rows, so a page of closed fields asks for nothing. */
function WhenOpen({ label, onOpen }: { label: string; onOpen: () => void }): ReactNode {
  useCommitEffect(onOpen);
  return label;
}

function WhenSeen({ label, onSeen }: { label: string; onSeen: () => void }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useCommitEffect(() => {
    const Observer = element.current?.ownerDocument.defaultView?.IntersectionObserver;
    if (!element.current || !Observer) return undefined;
    const observer = new Observer((entries) => {
      if (entries.at(-1)?.isIntersecting) onSeen();
    });
    observer.observe(element.current);
    return () => observer.disconnect();
  });
  return <span ref={element}>{label}</span>;
}
