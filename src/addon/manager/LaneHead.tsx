import React, { type CSSProperties, type MouseEvent, type ReactNode } from "react";
import type { Lane } from "../../observe";
import type { Call, Command } from "../messages";
import { Icon } from "./Icon";
import { Value } from "./Value";

const CALLS: [Call, ReactNode][] = [
  ["makeVisible()", <Icon key="eye" name="eye" />],
  ["ttlDecr(1)", "−1"],
  ["ttlDecr(2)", "−2"],
];

/** Taking the focus from the canvas would close a popup that closes on blur. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

/** Marks what is known only from watching the page. */
export function Inferred(): ReactNode {
  return (
    <span
      className="ttli-inferred"
      title="Not a ttl popup. Its values and reasons are inferred from watching the page."
    >
      inferred
    </span>
  );
}

interface LaneHeadProps {
  lane: Lane;
  lanes: readonly Lane[];
  /** A call from the panel is no gesture, so a recording could not repeat it. */
  isRecording: boolean;
  send: (command: Command) => void;
}

/** One popup in the live tree: its name, its ttl now, and its methods. */
export function LaneHead({ lane, lanes, isRecording, send }: LaneHeadProps): ReactNode {
  const parentOf = (child: Lane): Lane | undefined => lanes.find(({ id }) => id === child.parent);
  const depthOf = (child: Lane | undefined): number => (child ? 1 + depthOf(parentOf(child)) : -1);
  const parent = parentOf(lane);
  return (
    <th scope="row" className="ttli-head">
      <div className="ttli-popup" style={{ "--depth": Math.min(depthOf(lane), 5) } as CSSProperties}>
        {parent && (
          <span
            className="ttli-elbow"
            style={{ "--rows": lanes.indexOf(lane) - lanes.indexOf(parent) } as CSSProperties}
          />
        )}
        <Icon name={lane.kind} />
        <span className="ttli-name" title={`${lane.name} (${lane.inferred?.role ?? lane.kind})`}>
          <bdi>{lane.name}</bdi>
          {parent && <span className="ttli-hidden"> in {parent.name}</span>}
        </span>
        {lane.mounted ? (
          <>
            <span className="ttli-calls">
              {lane.inferred && <Inferred />}
              {!lane.inferred &&
                CALLS.map(([call, face]) => (
                  <button
                    key={call}
                    type="button"
                    title={isRecording ? "A recording holds only gestures on the canvas" : call}
                    disabled={isRecording}
                    onMouseDown={keepFocus}
                    onClick={() => send({ type: "call", lane: lane.id, call })}
                  >
                    <span aria-hidden="true">{face}</span>
                    <span className="ttli-hidden">{`${call} on ${lane.name}`}</span>
                  </button>
                ))}
            </span>
            <span className="ttli-now">
              <span className="ttli-hidden">ttl </span>
              <Value ttl={lane.ttl} />
            </span>
          </>
        ) : (
          <span className="ttli-gone">unmounted</span>
        )}
      </div>
    </th>
  );
}
