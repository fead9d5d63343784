import React, { useEffect, useState, type CSSProperties, type ReactNode } from "react";
import { REMOUNT } from "../../host";
import { EVENTS, type Command, type Snapshot } from "../messages";
import { Inspector } from "./Inspector";
import { discardRecording, keptRecording } from "./recordings";
import { useStorybookApi, useStorybookState, useTheme } from "./storybook";

/** The inspector, wired to the preview. It is mounted only while its tab is showing. */
export function Panel(): ReactNode {
  const api = useStorybookApi();
  const { storyId } = useStorybookState();
  const theme = useTheme();
  const [snapshot, setSnapshot] = useState<Snapshot | null>(null);
  const send = (command: Command): void => {
    if (command.type === "discard" && snapshot) discardRecording(snapshot.storyId);
    api.emit(EVENTS.command, command);
  };

  useEffect(() => {
    const receive = (json: string): void => {
      const next = JSON.parse(json) as Snapshot;
      setSnapshot({ ...next, recording: next.recording ?? keptRecording(next.storyId) });
    };
    const ask = (): void => api.emit(EVENTS.command, { type: "publish" } satisfies Command);
    api.on(EVENTS.snapshot, receive);
    api.on(EVENTS.started, ask);
    ask();
    return () => {
      api.off(EVENTS.snapshot, receive);
      api.off(EVENTS.started, ask);
      api.emit(EVENTS.command, { type: "pause" } satisfies Command);
      api.emit(EVENTS.command, { type: "outline", lane: null } satisfies Command);
    };
  }, [api]);

  const style = {
    "--paper": theme.background.content,
    "--sans": theme.typography.fonts.base,
    "--mono": theme.typography.fonts.mono,
  } as CSSProperties;
  // A story of a composed Storybook has its source's name in front of its id.
  const isCurrent = snapshot?.storyId === storyId || !!storyId?.endsWith(`_${snapshot?.storyId}`);
  return (
    <Inspector
      snapshot={isCurrent ? snapshot : null}
      send={send}
      replay={() => api.emit(REMOUNT, { storyId })}
      scheme={theme.base === "dark" ? "dark" : "light"}
      style={style}
    />
  );
}
