import {
  Fragment,
  useEffect,
  useRef,
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from "react";
import { focusFirst, moveQuietly } from "../../dom/focus";
import { anchoredLayer } from "../../react/behaviours";
import { useCommitEffect } from "../../react/context";
import type { PopupController } from "../../react/controller";
import { Surface } from "../../react/Surface";
import { withProps } from "../../react/trigger";
import type { SurfaceAttributes } from "../types";
import type { Announcer } from "./announcer";
import type { ListFieldProps, Option } from "./types";
import type { ActiveRow } from "./useActiveRow";
import type { Selection } from "./useSelection";
import { useWindow } from "./useWindow";

interface ListboxProps {
  popup: PopupController;
  open: boolean;
  name: string;
  field: Omit<ListFieldProps<never, never>, "options"> & {
    "aria-label"?: string | undefined;
    "aria-labelledby"?: string | undefined;
  };
  rows: readonly Option<unknown>[];
  active: ActiveRow;
  selection: Pick<Selection<never, never>, "has" | "multiple">;
  /** Shown in place of the rows when there are none. */
  message: ReactNode;
  busy?: boolean | undefined;
  announcer: Announcer;
  /** Whether `rows` may be those of an earlier search, and so not worth counting. */
  stale?: boolean | undefined;
  /** What it lies beside, if not the control itself. */
  anchor?: RefObject<HTMLElement | null> | undefined;
  onPick: (index: number, event: MouseEvent) => void;
}

// Windowing needs these with or without the stylesheet.
const SCROLLER: CSSProperties = {
  position: "relative",
  overflowY: "auto",
  overflowAnchor: "none",
  maxHeight: "var(--ttl-list-height, 20rem)",
};

export function listboxId(popup: PopupController, field: ListboxProps["field"]): string {
  return field.popupProps?.id ?? popup.id;
}

export function optionId(popup: PopupController, index: number): string {
  return `${popup.id}option${index}`;
}

function defaultCountMessage(count: number): string {
  return count === 1 ? "1 option" : `${count} options`;
}

/** The surface of a Dropdown or a Combobox. The focus stays on the control, which names the active option. */
export function Listbox(props: ListboxProps): ReactNode {
  const { popup, open, name, field, rows, selection, busy, announcer, stale, anchor } = props;

  // Safari does not focus a button that is clicked, and a list may be opened by code.
  useCommitEffect(() => {
    const control = popup.trigger;
    if (open && control) moveQuietly(control.ownerDocument, () => focusFirst([control]));
  }, [open, popup]);

  useEffect(() => {
    if (open && popup.trigger?.matches(":disabled")) popup.close("prop");
  }, [open, popup, field.disabled]);

  const { countMessage = defaultCountMessage } = field;
  const count = open && !busy && !stale ? countMessage(rows.length) : "";
  useEffect(() => {
    announcer.sayCount(count);
    return () => announcer.sayCount("");
  }, [announcer, count]);

  const labelledBy = field["aria-labelledby"] ?? (field.label ? `${popup.id}label` : undefined);
  const attributes: SurfaceAttributes = {
    id: listboxId(popup, field),
    // A listbox must have options, so without any the surface only holds the message.
    ...(rows.length > 0 && {
      role: "listbox",
      "aria-labelledby": labelledBy,
      "aria-label": labelledBy ? undefined : (field["aria-label"] ?? field.ttlName ?? name),
      "aria-multiselectable": selection.multiple || undefined,
    }),
    "aria-busy": busy || undefined,
    tabIndex: -1,
    className: "ttl-surface ttl-listbox",
    style: SCROLLER,
    onMouseDown: (event) => event.preventDefault(),
  };
  const behaviour = anchoredLayer(popup, field, "bottom-start", anchor);
  return (
    <Surface {...withProps(field.popupProps ?? {}, attributes)} popup={popup} open={open} behaviour={behaviour}>
      {rows.length > 0 ? (
        <Rows {...props} />
      ) : (
        <div role="status" className="ttl-list-message">
          {props.message}
        </div>
      )}
    </Surface>
  );
}

function Rows({ popup, field, rows, active, selection, onPick }: ListboxProps): ReactNode {
  const content = useRef<HTMLDivElement>(null);
  const shown = useWindow(content, rows, active.index, active.reveal);
  const runs: { group: string | undefined; children: ReactNode[] }[] = [];

  for (const { index, gap } of shown.rows) {
    const option = rows[index] as Option<never>;
    const group = option.group || undefined;
    const state = { selected: selection.has(option.value), active: index === active.index };
    if (runs.length === 0 || runs.at(-1)?.group !== group) runs.push({ group, children: [] });
    runs.at(-1)?.children.push(
      <Fragment key={index}>
        {spacer(gap)}
        {group && rows[index - 1]?.group !== group && (
          <div className="ttl-group-label" aria-hidden data-row={index}>
            {group}
          </div>
        )}
        <div
          id={optionId(popup, index)}
          role="option"
          className="ttl-item"
          aria-selected={state.selected}
          aria-disabled={option.disabled || undefined}
          aria-setsize={rows.length}
          aria-posinset={index + 1}
          data-row={index}
          data-active={state.active ? "" : undefined}
          onPointerMove={(event) => state.active || event.pointerType === "touch" || active.moveTo(index, "pointer")}
          onClick={(event) => option.disabled || onPick(index, event)}
        >
          {field.renderOption ? field.renderOption(option as never, state) : option.label}
        </div>
      </Fragment>,
    );
  }

  return (
    <div ref={content} role="presentation" data-windowed={shown.rows.length < rows.length ? "" : undefined}>
      {runs.map(({ group, children }) => (
        <div key={group ?? ""} role={group ? "group" : "presentation"} aria-label={group}>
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
