import React, { useState, type CSSProperties, type ReactNode } from "react";
import type { Command, Snapshot } from "../messages";
import { Findings, type StoryAudit } from "./audit/Findings";
import { Icon } from "./Icon";
import { keepFocus } from "./LaneHead";
import { Level } from "./Level";
import { Pulse } from "./Pulse";
import { Script } from "./Script";
import { resolveSelection, troubledCells, type Selection } from "./selection";
import { PANEL_CSS } from "./style";
import { Timeline } from "./Timeline";
import { Primer, Why } from "./Why";

export interface InspectorProps {
  /** Null until the story has rendered. */
  snapshot: Snapshot | null;
  audit: StoryAudit;
  send: (command: Command) => void;
  /** Mounts the story again and runs its play function. */
  replay: () => void;
  scheme: "light" | "dark";
  /** Custom properties that fit the panel to Storybook's theme. */
  style?: CSSProperties;
}

/** The whole panel. It knows nothing of Storybook, so that each of its states can be a story. */
export function Inspector({ snapshot, scheme, style, ...actions }: InspectorProps): ReactNode {
  return (
    <div className="ttli" data-scheme={scheme} style={style} dir="ltr">
      <style>{PANEL_CSS}</style>
      {actions.audit.isOpen ? (
        <Findings audit={actions.audit} canShow={!!snapshot && !snapshot.playing} />
      ) : snapshot ? (
        <Story key={snapshot.run} snapshot={snapshot} {...actions} />
      ) : (
        <Empty title="Waiting for the story">Its popups appear here as soon as it has rendered.</Empty>
      )}
    </div>
  );
}

function Story({
  snapshot,
  audit,
  send,
  replay,
}: Pick<InspectorProps, "audit" | "send" | "replay"> & { snapshot: Snapshot }): ReactNode {
  const { lanes, moments, recording, migration, playing } = snapshot;
  const latest = moments.at(-1)?.id;
  // A choice holds until something new happens by hand, which is then what wants explaining.
  const [choice, setChoice] = useState<{ selection: Selection; latest: number | undefined }>();
  const chosen = playing || choice?.latest === latest ? choice?.selection : undefined;
  const selected = resolveSelection(snapshot, chosen);
  const moment = moments.find(({ id }) => id === selected?.moment);
  const troubled = troubledCells(snapshot);
  // Each press goes on to the next moment that has a problem.
  const nextTrouble = troubled[troubled.findLastIndex((cell) => cell.moment === chosen?.moment) + 1] ?? troubled[0];
  const select = (selection: Selection): void => setChoice({ selection, latest });
  return (
    <>
      <div className="ttli-bar">
        <button
          type="button"
          className="ttli-button"
          data-recording={recording?.active || undefined}
          disabled={playing}
          title={playing ? "Wait for the play function to end" : "Write a play function by using the story"}
          onMouseDown={keepFocus}
          onClick={() => send({ type: recording?.active ? "stop" : "record" })}
        >
          <span className="ttli-lamp" />
          {recording?.active ? "Stop" : "Record"}
        </button>
        <button type="button" className="ttli-button" disabled={recording?.active} onClick={replay}>
          <Icon name="replay" />
          Replay
        </button>
        <button
          type="button"
          className="ttli-button"
          disabled={moments.length === 0}
          onMouseDown={keepFocus}
          onClick={() => send({ type: "clear" })}
        >
          <Icon name="clear" />
          Clear
        </button>
        <button
          type="button"
          className="ttli-button"
          title="Find this story's popups, and check how each opens and closes"
          onClick={() => (audit.command || (audit.story && !audit.isStale) ? audit.setOpen(true) : audit.start())}
        >
          <Icon name="done" />
          {audit.story && !audit.isStale ? "Findings" : "Check popups"}
        </button>
        {recording && chosen && (
          <button type="button" className="ttli-button" onClick={() => setChoice(undefined)}>
            <Icon name="code" />
            Show the recording
          </button>
        )}
        {nextTrouble && (
          <button
            type="button"
            className="ttli-button"
            data-trouble=""
            onMouseDown={keepFocus}
            onClick={() => select(nextTrouble)}
          >
            <Icon name="trouble" />
            {troubled.length} {troubled.length === 1 ? "problem" : "problems"}
          </button>
        )}
        <span className="ttli-note">{summaryOf(snapshot)}</span>
        {migration && <Level migration={migration} />}
      </div>
      <div className="ttli-body">
        {lanes.length > 0 ? (
          <Timeline snapshot={snapshot} selected={selected} select={select} send={send} />
        ) : (
          <Empty title="No popups seen yet">
            Open one on the canvas. Any dialog, menu, list or tooltip gets a lane here, whichever library made it.
          </Empty>
        )}
        {recording && !chosen ? (
          <Script recording={recording} send={send} />
        ) : moment && selected ? (
          <Why moment={moment} lanes={lanes} selected={selected.lane} />
        ) : (
          lanes.length > 0 && <Primer />
        )}
      </div>
    </>
  );
}

function summaryOf({ lanes, unlisted, moments, forgotten, playing }: Snapshot): string {
  const mounted = lanes.filter((lane) => lane.mounted);
  const open = mounted.filter(({ ttl }) => ttl > 0).length;
  return [
    playing && "Playing…",
    mounted.length > 0 && `${open} of ${(mounted.length + unlisted).toLocaleString("en")} open`,
    forgotten > 0 && `the last ${moments.length} of ${(moments.length + forgotten).toLocaleString("en")} gestures`,
  ]
    .filter(Boolean)
    .join(" · ");
}

const LIFE = [
  { lane: 0, from: 0, to: 2, reason: "trigger" },
  { lane: 0, from: 2, to: 1, reason: "tick" },
  { lane: 0, from: 1, to: 0, reason: "escape" },
] as const;

function Empty({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="ttli-empty">
      <Pulse before={0} changes={LIFE} leading slots={4} />
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}
