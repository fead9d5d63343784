import React, { memo, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { describeInput, explain, showTtl, troublesOf, verbOf, type Lane, type Moment } from "../../observe";
import type { Command, Snapshot } from "../messages";
import { Icon } from "./Icon";
import { LaneHead } from "./LaneHead";
import { Pulse, widthFor } from "./Pulse";
import { cellsOf, neighbour, type Cell, type Selection } from "./selection";
import { TimelineCell } from "./TimelineCell";
import { useStableCallback } from "./useStableCallback";
import { whileLaidOut } from "./while-laid-out";

const Present = memo(Pulse);

interface TimelineProps {
  snapshot: Snapshot;
  selected: Selection | undefined;
  select: (selection: Selection) => void;
  send: (command: Command) => void;
}

/** The live tree down the side, and from each popup a lane across the gestures. */
export function Timeline({ snapshot, selected, select, send }: TimelineProps): ReactNode {
  const { lanes, moments, unlisted } = snapshot;
  const scroller = useRef<HTMLDivElement>(null);
  const rows = lanes.map((lane) => ({ lane, cells: cellsOf(lane, moments) }));
  const slots = moments.map((_, at) =>
    Math.max(0, ...rows.map(({ cells }) => (cells[at]?.changes.length ?? 0) + Number(cells[at]?.leading))),
  );
  const widths = slots.map(widthFor);
  // Not a custom property, which every cell would inherit, and be styled again for.
  const width = `max(100%, var(--tree) + ${sum(widths) + 24}px)`;
  const steps = stepSpans(moments);
  const selectCell = useStableCallback(select);

  useLayoutEffect(() => {
    const view = scroller.current;
    const cell = view?.querySelector<HTMLElement>("[aria-current=true]");
    if (!view || !cell) return undefined;
    if (view.querySelector(".ttli-cell:focus")) cell.focus({ preventScroll: true });
    return whileLaidOut(view, () => reveal(view, cell));
  }, [selected?.moment, selected?.lane]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const isOnCell = (event.target as Element).matches(".ttli-cell");
    const next = isOnCell && selected && neighbour(snapshot, selected, event.key);
    if (!next) return;
    event.preventDefault();
    select(next);
  };

  const outline = (lane: Lane | null) => () => send({ type: "outline", lane: lane?.id ?? null });
  const cellFor = (lane: Lane, { moment, before, changes, leading }: Cell, at: number): ReactNode => {
    const explanation = changes.length > 0 ? explain(moment, lane, lanes) : null;
    const values = explanation?.values.map(showTtl).join(" → ");
    const isInColumn = moment.id === selected?.moment;
    return (
      <TimelineCell
        key={moment.id}
        moment={moment}
        lane={lane.id}
        before={before}
        leading={leading}
        slots={slots[at]}
        sentence={explanation?.sentence}
        label={values && `${lane.name}, ${describeInput(moment.input)}: ${values}`}
        isInColumn={isInColumn}
        isCurrent={isInColumn && lane.id === selected.lane}
        select={selectCell}
      />
    );
  };

  return (
    <div className="ttli-timeline" ref={scroller}>
      <table aria-label="Popups and their timeline" style={{ width }}>
        <colgroup>
          <col className="ttli-tree" />
          {moments.map(({ id }, at) => (
            <col key={id} style={{ width: widths[at] }} />
          ))}
          <col />
        </colgroup>
        <thead>
          {steps.some(({ step }) => step) && (
            <tr className="ttli-steps">
              <td className="ttli-head" />
              {steps.map(({ id, step, span }) => (
                <td key={id} colSpan={span} title={step}>
                  {step && (
                    <div>
                      <span>{step}</span>
                    </div>
                  )}
                </td>
              ))}
              <td />
            </tr>
          )}
          <tr>
            <th scope="col" className="ttli-head">
              <div className="ttli-caption">
                <span>Popup</span> <span>ttl</span>
              </div>
            </th>
            {moments.map((moment) => (
              <MomentHead
                key={moment.id}
                moment={moment}
                isTroubled={troublesOf(moment, lanes).length > 0}
                selected={moment.id === selected?.moment}
              />
            ))}
            <td className="ttli-hint">{moments.length === 0 && "Gestures appear here"}</td>
          </tr>
        </thead>
        <tbody onMouseLeave={outline(null)} onBlur={outline(null)} onKeyDown={onKeyDown}>
          {rows.map(({ lane, cells }) => (
            <tr key={lane.id} data-mounted={lane.mounted} onMouseEnter={outline(lane)} onFocus={outline(lane)}>
              <LaneHead lane={lane} lanes={lanes} isRecording={!!snapshot.recording?.active} send={send} />
              {cells.map((cell, at) => cellFor(lane, cell, at))}
              <td className="ttli-present">
                <Present before={lane.mounted ? lane.ttl : 0} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {unlisted > 0 && (
        <p className="ttli-more">
          and {unlisted.toLocaleString("en")} more closed {unlisted === 1 ? "popup" : "popups"}. Each gets a lane when
          it opens.
        </p>
      )}
    </div>
  );
}

interface MomentHeadProps {
  moment: Moment;
  isTroubled: boolean;
  selected: boolean;
}

const MomentHead = memo(function MomentHead({ moment: { input }, isTroubled, selected }: MomentHeadProps): ReactNode {
  return (
    <th scope="col" title={describeInput(input)} data-selected={selected || undefined}>
      <span className="ttli-verb">
        <Icon name={input.type} />
        {verbOf(input)}
        {isTroubled && (
          <span className="ttli-warning" role="img" aria-label="with a problem">
            <Icon name="trouble" />
          </span>
        )}
      </span>{" "}
      <span className="ttli-detail">{input.type === "key" ? <kbd>{input.detail}</kbd> : input.detail}</span>
    </th>
  );
});

function stepSpans(moments: readonly Moment[]): { id: number; step: string | undefined; span: number }[] {
  const spans: ReturnType<typeof stepSpans> = [];
  for (const { id, step } of moments) {
    const last = spans.at(-1);
    if (last && last.step === step) last.span++;
    else spans.push({ id, step, span: 1 });
  }
  return spans;
}

/** `scrollIntoView` would also scroll Storybook's own layout, and knows nothing of the headers that stay put. */
function reveal(view: HTMLElement, cell: HTMLElement): void {
  const box = cell.getBoundingClientRect();
  const { left, top } = view.getBoundingClientRect();
  const corner = view.querySelector("thead th")?.getBoundingClientRect();
  const shift = (start: number, end: number, min: number, max: number): number =>
    Math.min(start - min, Math.max(end - max, 0));
  view.scrollLeft += shift(box.left, box.right + 24, left + (corner?.width ?? 0), left + view.clientWidth);
  view.scrollTop += shift(box.top, box.bottom, corner?.bottom ?? top, top + view.clientHeight);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, value) => total + value, 0);
}
