import type { TtlEvent, TtlTransition } from "ttl-workbench";
import { inspectTtl } from "../dom/inspect";
import { onStoryStart, runningTest } from "../host";
import { observe } from "../observe";
import { hasLayout } from "../observe/on-screen";

/** The transitions of the running story. Unlike a root's own trace, it outlives the root. */
export interface TraceLog {
  read(): readonly TtlTransition[];
  clear(): void;
  /** The popup that `element` was the trigger or surface of, though it may have closed or unmounted since. */
  ownerOf(element: Element): string | undefined;
  /** Notes which elements the popups have now. */
  noteElements(): void;
  /** The names of other libraries' popups that have opened. */
  inferredNames(): Iterable<string>;
}

/** Bounds a story that is left open and used by hand for hours. */
const LIMIT = 20_000;

function startLog(): TraceLog {
  const inspector = typeof document === "undefined" ? undefined : inspectTtl();
  const seen = new WeakSet<TtlTransition>();
  const owners = new WeakMap<Element, string>();
  const inferredNames = new Set<string>();
  let transitions: TtlTransition[] = [];
  /** The last story's popups, which may be taken down only after this one has begun. */
  let leftovers = new Set<string>();
  let test = runningTest();

  function beginStory(): void {
    leftovers = new Set(transitions.map(({ popup }) => popup));
    transitions = [];
    inferredNames.clear();
  }

  function followTests(): void {
    if (test !== runningTest()) beginStory();
    test = runningTest();
  }

  function hear(event: TtlEvent): void {
    if (event.type !== "transition") return;
    followTests();
    const { transition } = event;
    seen.add(transition);
    if (leftovers.delete(transition.popup) && transition.reason === "unmount") return;
    if (transitions.push(transition) > LIMIT) transitions.shift();
  }

  function read(): readonly TtlTransition[] {
    followTests();
    // A popup that opens as it mounts does so before its root can tell anyone.
    const early = inspector?.trace().filter((transition) => !seen.has(transition)) ?? [];
    for (const transition of early) seen.add(transition);
    transitions.unshift(...early);
    return transitions;
  }

  inspector?.subscribe(hear);
  onStoryStart(beginStory);
  // From now, since a popup with no role is told by its appearing.
  if (inspector && hasLayout()) {
    observe().subscribe((event) => {
      followTests();
      if (event.type === "opened") inferredNames.add(event.popup.name);
    });
  }

  return {
    read,
    clear() {
      read();
      transitions = [];
    },
    inferredNames: () => inferredNames,
    ownerOf: (element) => owners.get(element),
    noteElements() {
      for (const { id, trigger, surface } of inspector?.popups() ?? []) {
        if (trigger) owners.set(trigger, id);
        if (surface) owners.set(surface, id);
      }
    },
  };
}

export const traceLog: TraceLog = startLog();
