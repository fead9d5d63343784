import React, { type ReactNode } from "react";
import { describeInput, explain, showTtl, troublesOf, type Lane, type Moment } from "../../observe";
import { ClosedBy } from "./culprits/ClosedBy";
import { Icon } from "./Icon";
import { Inferred } from "./LaneHead";
import { Troubles } from "./Troubles";
import { Value, Values } from "./Value";

interface WhyProps {
  moment: Moment;
  lanes: readonly Lane[];
  /** The lane that is explained in full. */
  selected: number;
}

/** One moment in plain words: the selected popup first, transition by transition, and then the others. */
export function Why({ moment, lanes, selected }: WhyProps): ReactNode {
  const ordered = [...lanes].sort((a, b) => Number(b.id === selected) - Number(a.id === selected));
  return (
    <section className="ttli-side" aria-label="Explanation" tabIndex={0}>
      <h2 className="ttli-side-title">
        <Icon name={moment.input.type} />
        <span>{describeInput(moment.input)}</span>
      </h2>
      <Troubles troubles={troublesOf(moment, lanes)} />
      <ul className="ttli-reasons" aria-live="polite">
        {ordered.map((lane) => {
          const explanation = explain(moment, lane, lanes);
          if (!explanation) return null;
          const { outcome, verdict, because, values, steps, closing } = explanation;
          const inFull = lane.id === selected;
          return (
            <li key={lane.id} data-outcome={outcome} data-selected={inFull || undefined}>
              <div className="ttli-who">
                <bdi>{lane.name}</bdi> {lane.inferred && <Inferred />} <Values values={values} />
              </div>
              <p>
                <strong>{verdict}:</strong> {because}
              </p>
              {inFull && (!lane.inferred || steps.length > 1) && (
                <ol className="ttli-working">
                  {steps.map(({ change: { from, to, refused }, words }, at) => (
                    <li key={at}>
                      <code data-refused={refused}>{[...new Set([from, to])].map(showTtl).join(" → ")}</code>{" "}
                      <span>{words}</span>
                    </li>
                  ))}
                </ol>
              )}
              {inFull && closing?.aftermath && lane.kind !== "tooltip" && (
                <div className="ttli-after">The focus went to {closing.aftermath.focus}.</div>
              )}
              {inFull && closing && (lane.inferred || closing.culprit) && <ClosedBy culprit={closing.culprit} />}
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** What the side says before anything has happened. */
export function Primer(): ReactNode {
  return (
    <section className="ttli-side" aria-label="Explanation" tabIndex={0}>
      <h2 className="ttli-side-title">Nothing has happened yet</h2>
      <p className="ttli-lead">Open a popup on the canvas. Each gesture gets a column, and each change its reason.</p>
      <ul className="ttli-legend">
        <li>
          <Value ttl={2} /> Just opened or renewed: outlives this gesture
        </li>
        <li>
          <Value ttl={1} /> Open: the next gesture closes or renews it
        </li>
        <li>
          <Value ttl={0} /> Closed, as is anything below 0
        </li>
      </ul>
    </section>
  );
}
