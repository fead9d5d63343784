import { useMemo, useSyncExternalStore } from "react";
import { GLOBALS_UPDATED, SET_GLOBALS } from "storybook/internal/core-events";
import { addons } from "storybook/internal/preview-api";
import { lookOf, type Look } from "../../../.storybook/toolbars";

type Globals = Record<string, unknown>;

const NONE: Globals = {};

function subscribe(onChange: () => void): () => void {
  // The channel notes an event only after it has told its listeners.
  const listener = (): void => queueMicrotask(onChange);
  addons.getChannel().on(GLOBALS_UPDATED, listener);
  return () => addons.getChannel().off(GLOBALS_UPDATED, listener);
}

function currentGlobals(): Globals {
  const last = (event: string): Record<string, Globals> | undefined =>
    (addons.getChannel().last(event) as Record<string, Globals>[] | undefined)?.[0];
  return last(GLOBALS_UPDATED)?.userGlobals ?? last(SET_GLOBALS)?.globals ?? NONE;
}

/** What the toolbars are set to. Storybook's own hook works in a story, but not on a docs page. */
export function useLook(): Look {
  const globals = useSyncExternalStore(subscribe, currentGlobals);
  return useMemo(() => lookOf(globals), [globals]);
}
