import { useEffect, useState } from "react";
import { EVENTS, type Command, type Snapshot, type Update } from "../messages";
import { keptRecording } from "./recordings";
import { useStorybookApi } from "./storybook";
import { applyUpdate } from "./updates";

/** The preview's latest snapshot. The preview sends nothing while it is not wanted, and then all that was missed. */
export function useSnapshot(isWanted: boolean): Snapshot | null {
  const api = useStorybookApi();
  const [snapshot, setSnapshot] = useState<Snapshot | null>(null);
  useEffect(() => {
    if (!isWanted) return undefined;
    const send = (command: Command): void => api.emit(EVENTS.command, command);
    const ask = (): void => send({ type: "publish" });
    let last: Snapshot | undefined;
    const receive = (json: string): void => {
      last = applyUpdate(last, JSON.parse(json) as Update);
      if (last) setSnapshot({ ...last, recording: last.recording ?? keptRecording(last.storyId) });
      else ask();
    };
    api.on(EVENTS.snapshot, receive);
    api.on(EVENTS.started, ask);
    ask();
    return () => {
      api.off(EVENTS.snapshot, receive);
      api.off(EVENTS.started, ask);
      send({ type: "pause" });
      send({ type: "outline", lane: null });
    };
  }, [api, isWanted]);
  return snapshot;
}
