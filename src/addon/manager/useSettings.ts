import { useEffect, useRef, useState } from "react";
import { isAtEnd, isPlayingAfter, PHASE_CHANGED } from "../../host";
import { EVENTS, settingsOf, type Command, type Settings } from "../messages";
import { useGlobals, useStorybookApi } from "./storybook";

/**
 * The toolbar's settings. A new global renders the story again and clears its spies, under a running play function
 * too. So during a play a change goes straight to the canvas, and becomes a global when the play is over.
 */
export function useSettings(): [Settings, (change: Partial<Settings>) => void] {
  const api = useStorybookApi();
  const [globals, updateGlobals] = useGlobals();
  const [held, setHeld] = useState<Settings>();
  const isPlaying = useRef(false);

  useEffect(() => {
    const notePhase = ({ newPhase }: { newPhase: string }): void => {
      isPlaying.current = isPlayingAfter(newPhase, isPlaying.current);
      if (!held || isPlaying.current || !isAtEnd(newPhase)) return;
      updateGlobals({ ...held });
      setHeld(undefined);
    };
    const remind = (): void => held && api.emit(EVENTS.command, { type: "settings", settings: held } satisfies Command);
    remind();
    api.on(PHASE_CHANGED, notePhase);
    api.on(EVENTS.started, remind);
    return () => {
      api.off(PHASE_CHANGED, notePhase);
      api.off(EVENTS.started, remind);
    };
  }, [api, held, updateGlobals]);

  const settings = held ?? settingsOf(globals);
  return [
    settings,
    (change) => (isPlaying.current || held ? setHeld({ ...settings, ...change }) : updateGlobals(change)),
  ];
}
