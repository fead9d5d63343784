import { useMemo, useState, type CSSProperties, type KeyboardEvent, type ReactNode, type SyntheticEvent } from "react";
import { isComposing } from "../../dom/events";
import type { PopupController } from "../../react/controller";
import { optionId, Rows, SCROLLER } from "../listbox/ListRows";
import { rowForText } from "../listbox/match";
import { enabledFrom, grouped, isAction, rowAfterKey, withActions } from "../listbox/rows";
import type { Option } from "../listbox/types";
import { useActiveRow } from "../listbox/useActiveRow";
import { useOwnerAnswer } from "../listbox/useOwnerAnswer";
import { renderable } from "../parts/messages";
import { classOf } from "../parts/props";
import { ranked, scorer } from "./rank";
import { Shortcut } from "./Shortcut";
import type { Command, CommandPaletteProps } from "./types";
import { useResults } from "./useResults";

interface FinderProps {
  popup: PopupController;
  palette: CommandPaletteProps;
  commands: readonly Command[];
  run: (command: Command, event: Event) => void;
}

interface Row extends Option<string> {
  command: Command;
}

/** The count is for screen readers. */
const UNSEEN: CSSProperties = { position: "fixed", clipPath: "inset(50%)" };

function rowOf(command: Command): Row {
  const { id, label, group, disabled } = command;
  return { value: `${group} ${id ?? label}`, label, group, disabled, command };
}

function defaultCountMessage(count: number): string {
  return count === 1 ? "1 result" : `${count} results`;
}

/** A palette's search field and list. Each opening mounts them afresh. The focus stays in the field. */
export function Finder({ popup, palette, commands, run }: FinderProps): ReactNode {
  const { filter, classNames, renderCommand, searchDelay = 200, countMessage = defaultCountMessage } = palette;
  const { placeholder = "Type a command or search…", closeLabel = "Close", footer } = palette;
  const [text, setText] = useState("");
  const [results, ask] = useResults(palette.search);
  const isBusy = results.state === "searching" || !!palette.loading;

  const found = useMemo(() => {
    const score = filter ? (command: Command) => filter(command, text) : scorer(text);
    const matches = filter === false || text.trim() === "" ? commands : ranked(commands, score);
    return grouped([...matches, ...results.commands].map(rowOf));
  }, [commands, filter, text, results.commands]);
  const retry = results.state === "failed" && {
    label: palette.errorLabel?.(results.error) ?? "Could not search. Try again",
    onSelect: () => ask(text, 0),
  };
  const rows = withActions(found, [retry]);
  const typed = text.trim();
  // An owner that does the filtering may be listing the commands for an earlier text.
  const isOwnerAsked = filter === false && (!!palette.loading || !!palette.onInputChange);
  const owners = useMemo(() => (isOwnerAsked ? commands.map(rowOf) : []), [isOwnerAsked, commands]);
  const answer = useOwnerAnswer(owners, isOwnerAsked ? text : "", !!palette.loading);
  const isSure = !isOwnerAsked || answer === "sure";
  const first = isSure ? enabledFrom(rows, 0, 1) : -1;
  const start = typed ? rowForText(rows, typed, isSure) : first;
  const active = useActiveRow(rows, true, text, undefined, () => start);

  function status(): ReactNode {
    if (rows.length === 0)
      return isBusy ? (palette.loadingMessage ?? "Searching…") : (palette.emptyMessage ?? "No results");
    if (isBusy) return null;
    const count = countMessage(found.length);
    return retry ? `${count}. ${retry.label}` : count;
  }

  function type(next: string): void {
    setText(next);
    ask(next, searchDelay);
    palette.onInputChange?.(next);
  }

  function pick(index: number, event: SyntheticEvent): void {
    const row = rows[index];
    if (isAction(row)) return row.onSelect();
    if (!row) return;
    if (row.command.closeOnSelect === false) type("");
    run(row.command, event.nativeEvent);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (isComposing(event.nativeEvent) || event.ctrlKey || event.metaKey || event.altKey) return;
    // Home and End are for the caret.
    const next = key === "Home" || key === "End" ? undefined : rowAfterKey(key, rows, active.index);
    if (next !== undefined) {
      active.moveTo(next, "key");
      event.preventDefault();
    } else if (key === "Enter") {
      // A held Enter would open the palette from its trigger and run the first command in one go.
      if (!event.repeat) pick(active.index, event);
      event.preventDefault();
    }
  }

  const view = popup.document.defaultView as Window;
  const listId = `${popup.id}list`;
  const hasRows = rows.length > 0;
  return (
    <>
      <div className="ttl-palette-search" data-loading={isBusy ? "" : undefined}>
        <input
          type="text"
          role="combobox"
          className={classOf("ttl-palette-input", classNames?.input)}
          aria-label={placeholder}
          aria-autocomplete="list"
          aria-expanded={hasRows}
          aria-controls={hasRows ? listId : undefined}
          aria-activedescendant={active.index >= 0 ? optionId(popup, active.index) : undefined}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          placeholder={placeholder}
          value={text}
          onChange={(event) => {
            // Search text is no change to a form that the palette is rendered in.
            event.stopPropagation();
            type(event.target.value);
          }}
          onKeyDown={onKeyDown}
        />
        {closeLabel !== null && (
          <button
            type="button"
            className="ttl-close"
            aria-label={closeLabel}
            onClick={(event) => popup.close("close-button", event)}
          />
        )}
      </div>
      {hasRows && (
        <div
          id={listId}
          role="listbox"
          tabIndex={-1}
          className={classOf("ttl-palette-list", classNames?.list)}
          style={SCROLLER}
          aria-label={popup.name}
          aria-busy={isBusy || undefined}
          onMouseDown={(event) => event.preventDefault()}
        >
          <Rows
            popup={popup}
            rows={rows}
            active={{ ...active, reveal: `${active.reveal} ${isBusy}` }}
            classNames={classNames}
            isSelected={(row) => row === rows[active.index]}
            onPick={pick}
            render={({ command }, state) =>
              renderCommand?.(command, state) ?? (
                <>
                  {command.icon && (
                    <span className="ttl-palette-icon" aria-hidden>
                      {command.icon}
                    </span>
                  )}
                  <span>{command.label}</span>{" "}
                  {command.description && <span className="ttl-palette-description">{command.description}</span>}{" "}
                  {command.shortcut && <Shortcut text={command.shortcut} view={view} />}
                </>
              )
            }
          />
        </div>
      )}
      <div
        role="status"
        className={classOf("ttl-list-message", classNames?.message)}
        style={hasRows ? UNSEEN : undefined}
      >
        {renderable(status())}
      </div>
      {footer && <div className={classOf("ttl-palette-footer", classNames?.footer)}>{footer}</div>}
    </>
  );
}
