import React, { useRef, type CSSProperties, type ReactNode } from "react";
import { REMOUNT } from "../../host";
import { EVENTS, type Command } from "../messages";
import { useStoryAudit } from "./audit/useStoryAudit";
import { Inspector } from "./Inspector";
import { discardRecording } from "./recordings";
import { useStorybookApi, useStorybookState, useTheme } from "./storybook";
import { useInView } from "./useInView";
import { useSnapshot } from "./useSnapshot";

/** The inspector, wired to the preview. It is mounted while its tab is the chosen one, even in a hidden panel. */
export function Panel(): ReactNode {
  const api = useStorybookApi();
  const { storyId } = useStorybookState();
  const theme = useTheme();
  const frame = useRef<HTMLDivElement>(null);
  const snapshot = useSnapshot(useInView(frame));
  const audit = useStoryAudit(storyId);
  const send = (command: Command): void => {
    if (command.type === "discard" && snapshot) discardRecording(snapshot.storyId);
    api.emit(EVENTS.command, command);
  };

  const style = {
    "--paper": theme.background.content,
    "--sans": theme.typography.fonts.base,
    "--mono": theme.typography.fonts.mono,
  } as CSSProperties;
  // A story of a composed Storybook has its source's name in front of its id.
  const isCurrent = snapshot?.storyId === storyId || !!storyId?.endsWith(`_${snapshot?.storyId}`);
  return (
    <div ref={frame} style={{ height: "100%" }}>
      <Inspector
        snapshot={isCurrent ? snapshot : null}
        audit={audit}
        send={send}
        replay={() => api.emit(REMOUNT, { storyId })}
        scheme={theme.base === "dark" ? "dark" : "light"}
        style={style}
      />
    </div>
  );
}
