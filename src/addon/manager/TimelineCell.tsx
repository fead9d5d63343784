import React, { memo, type ReactNode } from "react";
import type { Moment } from "../../observe";
import { Pulse } from "./Pulse";
import type { Selection } from "./selection";

interface TimelineCellProps {
  moment: Moment;
  lane: number;
  before: number;
  leading: boolean;
  slots: number | undefined;
  /** What happened, in words and in values. A cell in which nothing did has neither. */
  sentence: string | undefined;
  label: string | undefined;
  isInColumn: boolean;
  isCurrent: boolean;
  select: (selection: Selection) => void;
}

/** A gesture changes only a column or two, so its props are such that the other cells need not be drawn again. */
export const TimelineCell: (props: TimelineCellProps) => ReactNode = memo(function TimelineCell(
  props: TimelineCellProps,
): ReactNode {
  const { moment, lane, before, leading, slots, sentence, label, isInColumn, isCurrent, select } = props;
  const changes = moment.changes.filter((change) => change.lane === lane);
  return (
    <td data-selected={isInColumn || undefined}>
      {sentence ? (
        <button
          type="button"
          className="ttli-cell"
          title={sentence}
          aria-current={isCurrent}
          tabIndex={isCurrent ? 0 : -1}
          onClick={() => select({ moment: moment.id, lane })}
        >
          <Pulse before={before} changes={changes} leading={leading} slots={slots} />
          <span className="ttli-hidden">{label}</span>
        </button>
      ) : (
        <Pulse before={before} />
      )}
    </td>
  );
});
