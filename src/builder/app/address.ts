// The address bar and the browser's Back button. The address always holds the build, and each open layer of popups
// has an entry of its own in the browser's history, so that Back closes it.
import * as z from "zod";
import { queryOf } from "../model";
import type { Layers } from "./layers";

const entryState = z.object({
  /** How many layers were open when the entry was made. */
  depth: z.int().min(0),
  /** Another entry was put on top of it, so its address may be behind the build. */
  covered: z.boolean(),
});
type EntryState = z.infer<typeof entryState>;

const presentEntry = (): EntryState | undefined => entryState.safeParse(history.state).data;
const presentDepth = (): number => presentEntry()?.depth ?? 0;

/** The build that the address stands for: "" for a new one, and undefined if it is only the builder's own address. */
export function linkInAddress(lastInTab: string | undefined): string | undefined {
  const entry = presentEntry();
  const link = queryOf(location.search);
  if (entry?.covered) return lastInTab ?? link;
  return entry ? link : link || undefined;
}

/** Takes charge of the address, starting with `first`. Returns the function that shows another build in it. */
export function manageAddress(first: string, layers: Layers): (query: string) => void {
  let query = first;
  // The browser moves through its history in its own time, and a write meanwhile could cancel the move.
  let isGoingBack = false;

  function write(state: EntryState): void {
    history.replaceState(state, "", query ? `?${query}` : location.pathname);
  }
  function show(): void {
    if (!isGoingBack) write({ depth: presentDepth(), covered: false });
  }
  function matchLayers(): void {
    if (isGoingBack) return;
    const wanted = layers.count();
    for (let depth = presentDepth(); depth < wanted; depth++) {
      write({ depth, covered: true });
      history.pushState({ depth: depth + 1, covered: false } satisfies EntryState, "");
    }
    if (presentDepth() > wanted) {
      isGoingBack = true;
      history.go(wanted - presentDepth());
    }
  }

  addEventListener("popstate", () => {
    const wasOurs = isGoingBack;
    isGoingBack = false;
    show();
    if (wasOurs) matchLayers();
    else layers.closeAbove(presentDepth());
  });
  layers.onChange(matchLayers);
  // Closing a popup goes back an entry, which must not move the page.
  history.scrollRestoration = "manual";
  show();
  // A reload closes the popups, and leaves their entries.
  matchLayers();
  return (next) => {
    query = next;
    show();
  };
}
