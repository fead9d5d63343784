import { useEffect, type MouseEvent, type ReactNode, type RefObject } from "react";
import { focusFirst, moveQuietly } from "../../dom/focus";
import { anchoredLayer } from "../../react/behaviours";
import { useCommitEffect } from "../../react/context";
import type { PopupController } from "../../react/controller";
import { Surface } from "../../react/Surface";
import { withProps } from "../../react/trigger";
import { renderable } from "../parts/messages";
import { classOf } from "../parts/props";
import type { SurfaceAttributes } from "../types";
import type { Announcer } from "./announcer";
import { Rows, SCROLLER } from "./ListRows";
import { isAction } from "./rows";
import type { ListFieldProps, Option, OptionState } from "./types";
import type { ActiveRow } from "./useActiveRow";
import type { Selection } from "./useSelection";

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

export function listboxId(popup: PopupController, field: ListboxProps["field"]): string {
  return field.popupProps?.id ?? popup.id;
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

  const { countMessage = defaultCountMessage, classNames } = field;
  // Actions come last, and there are two at most: one to create an option, and the owner's.
  const actions = rows.slice(-2).filter(isAction);
  const words = (): string[] => [countMessage(rows.length - actions.length), ...actions.map(({ label }) => label)];
  const count = open && !busy && !stale ? words().join(". ") : "";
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
    className: classOf("ttl-surface ttl-listbox", classNames?.list),
    style: SCROLLER,
    onMouseDown: (event) => event.preventDefault(),
  };
  const behaviour = anchoredLayer(popup, field, "bottom-start", anchor);
  return (
    <Surface {...withProps(field.popupProps ?? {}, attributes)} popup={popup} open={open} behaviour={behaviour}>
      {rows.length > 0 ? (
        <Rows
          {...props}
          classNames={classNames}
          isSelected={(option) => selection.has(option.value as never)}
          render={field.renderOption as ((option: Option<unknown>, state: OptionState) => ReactNode) | undefined}
        />
      ) : (
        <div role="status" className={classOf("ttl-list-message", classNames?.message)}>
          {renderable(props.message)}
        </div>
      )}
    </Surface>
  );
}
