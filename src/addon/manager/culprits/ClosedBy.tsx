import React, { useEffect, useReducer, type ReactNode } from "react";
import type { Culprit } from "../../../observe";
import { framesOf, plainName } from "./frames";
import { loadMaps, placesOf, type Place } from "./sources";

/** The project's calls are all listed, but of a library's only the first and the last. */
const MOST_PLACES = 4;
/** Files that only pass a call on. */
const GLUE = /callback|compose|merge|primitive|controll|utils/i;

/** Names the code that closed a popup, or says that it cannot be told. */
export function ClosedBy({ culprit }: { culprit: Culprit | undefined }): ReactNode {
  const calls = usePlaces(culprit?.stack);
  const origins = usePlaces(culprit?.callback?.stack);
  if (!calls || !origins) return <p className="ttli-culprit">Looking for the code that closed it…</p>;
  const places = choose(
    calls.length > 0 ? calls : origins.slice(0, 1).concat(origins.slice(1).filter(isOwn).slice(0, 1)),
  );
  const isByBrowser = culprit?.byBrowser && calls.length === 0;
  const isKnown = places.length > 0 || !!culprit?.callback || !!culprit?.component;
  return (
    <div className="ttli-culprit" role="group" aria-label="The code that closed it">
      {isByBrowser && <p>No code of the page’s was seen to close it: the browser closes its own popups.</p>}
      {!isByBrowser && !isKnown && (
        <p>The code that closed it cannot be told: no listener, timer or React state was seen to do it.</p>
      )}
      {!isByBrowser && isKnown && culprit && (
        <>
          <p>
            <Who culprit={culprit} />
            {places.length === 0
              ? ". Its file and line cannot be told without a dev Storybook’s source maps."
              : calls.length > 0
                ? ", at"
                : ", set up at"}
          </p>
          <ol>
            {places.map(({ name, file, line }, at) => (
              <li key={at}>
                <code>{`${file}:${line}`}</code> {name && <span>in {name}</span>}
              </li>
            ))}
          </ol>
        </>
      )}
    </div>
  );
}

function Who({ culprit: { callback, component } }: { culprit: Culprit }): ReactNode {
  const owner = component && plainName(component.replaceAll("-", "_")) && <code>{`<${component}>`}</code>;
  // A built Storybook has cut the component's name down to a letter or two.
  if (!callback)
    return component ? <>Closed by a change of state in {owner || "a React component"}</> : "Closed by a call";
  const name = plainName(callback.name);
  return (
    <>
      Closed by {callback.event === "timer" ? "a timer" : `a ${callback.event} listener`}
      {name && name !== "invoker" && (
        <>
          , <code>{name}</code>,
        </>
      )}
      {callback.target && ` on ${callback.target}`}
      {owner && <> in {owner}</>}
    </>
  );
}

function isOwn({ isLibrary }: Place): boolean {
  return !isLibrary;
}

function choose(places: readonly Place[]): Place[] {
  const inLibrary = places.filter(({ file, isLibrary }) => isLibrary && !GLUE.test(file));
  const shown = places.filter((place) => isOwn(place) || place === inLibrary[0] || place === inLibrary.at(-1));
  return (shown.length > 0 ? shown : places.slice(-1)).slice(0, MOST_PLACES);
}

/** Undefined while the source maps load. Once they have, it answers at once, so the panel is not painted twice. */
function usePlaces(stack = ""): Place[] | undefined {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const places = placesOf(framesOf(stack));
  const isLoading = !places;
  useEffect(() => {
    if (isLoading) void loadMaps(framesOf(stack)).then(renderAgain);
  }, [stack, isLoading]);
  return places;
}
