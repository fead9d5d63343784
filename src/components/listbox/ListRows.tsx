import { Fragment, useRef, type CSSProperties, type MouseEvent, type ReactNode } from "react";
import type { PopupController } from "../../react/controller";
import { renderable } from "../parts/messages";
import { classOf } from "../parts/props";
import type { ClassNames } from "../types";
import { isAction } from "./rows";
import type { Option, OptionState } from "./types";
import type { ActiveRow } from "./useActiveRow";
import { isStandIn } from "./useSelection";
import { useWindow } from "./useWindow";

interface RowsProps<Row> {
  popup: PopupController;
  rows: readonly Row[];
  active: ActiveRow;
  classNames: ClassNames<"group" | "option"> | undefined;
  isSelected: (row: Row) => boolean;
  render: ((row: Row, state: OptionState) => ReactNode) | undefined;
  onPick: (index: number, event: MouseEvent) => void;
}

/** The style of the element round the rows. Windowing needs it with or without the stylesheet. */
export const SCROLLER: CSSProperties = {
  position: "relative",
  overflowY: "auto",
  overflowAnchor: "none",
  maxHeight: "var(--ttl-list-height, 20rem)",
};

export function optionId(popup: PopupController, index: number): string {
  return `${popup.id}option${index}`;
}

/** The options of a listbox, in their groups. Of a long list, only those in view are rendered. */
export function Rows<Row extends Option<unknown>>(props: RowsProps<Row>): ReactNode {
  const { popup, rows, active, classNames, isSelected, render, onPick } = props;
  const content = useRef<HTMLDivElement>(null);
  const shown = useWindow(content, rows, active.index, active.reveal, isAction(rows.at(-1)));
  const runs: { key: string; group: string | undefined; children: ReactNode[] }[] = [];

  function contentOf(row: Row, state: OptionState): ReactNode {
    if (isAction(row)) return row.content ?? renderable(row.label);
    return render && !isStandIn(row) ? render(row, state) : row.label;
  }

  for (const { index, gap } of shown.rows) {
    const option = rows[index] as Row;
    const isActionRow = isAction(option);
    const group = option.group || undefined;
    const state = { selected: isSelected(option), active: index === active.index };
    const key = isActionRow ? "actions" : `group ${group ?? ""}`;
    if (runs.at(-1)?.key !== key) runs.push({ key, group, children: [] });
    runs.at(-1)?.children.push(
      <Fragment key={index}>
        {spacer(gap)}
        {group && rows[index - 1]?.group !== group && (
          <div className={classOf("ttl-group-label", classNames?.group)} aria-hidden data-row={index}>
            {group}
          </div>
        )}
        <div
          id={optionId(popup, index)}
          role="option"
          className={classOf(isActionRow ? "ttl-item ttl-item-action" : "ttl-item", classNames?.option)}
          aria-selected={state.selected}
          aria-disabled={option.disabled || undefined}
          aria-setsize={rows.length}
          aria-posinset={index + 1}
          data-row={index}
          data-active={state.active ? "" : undefined}
          onPointerMove={(event) => {
            if (!state.active && event.pointerType !== "touch") active.moveTo(index, "pointer");
          }}
          onClick={(event) => {
            // A double click's first press may have put another row under the pointer.
            if (!option.disabled && event.detail < 2) onPick(index, event);
          }}
        >
          {contentOf(option, state)}
        </div>
      </Fragment>,
    );
  }

  return (
    <div ref={content} role="presentation" data-windowed={shown.rows.length < rows.length ? "" : undefined}>
      {runs.map(({ key, group, children }) => (
        <div key={key} role={group ? "group" : "presentation"} aria-label={group}>
          {children}
        </div>
      ))}
      {spacer(shown.gapAfter)}
    </div>
  );
}

function spacer(height: number): ReactNode {
  return height > 0 && <div aria-hidden style={{ height }} />;
}
