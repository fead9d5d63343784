import {
  forwardRef,
  useEffect,
  useMemo,
  useRef,
  type FormEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  type RefAttributes,
  type SyntheticEvent,
} from "react";
import { isComposing } from "../../dom/events";
import { useCommitEffect } from "../../react/context";
import { useTrigger } from "../../react/trigger";
import { useController } from "../../react/useController";
import { controlAttributes, ownAttributes } from "../listbox/control";
import { Field } from "../listbox/Field";
import { Listbox } from "../listbox/Listbox";
import { enabledFrom, grouped, isAction, rowAfterKey, withActions } from "../listbox/rows";
import type { Option } from "../listbox/types";
import { useActiveRow } from "../listbox/useActiveRow";
import { useField } from "../listbox/useField";
import { optionOfText } from "../listbox/useSelection";
import { fold } from "../parts/fold";
import { classOf } from "../parts/props";
import type { OpenChangeDetails, TtlHandle } from "../types";
import { chipRemovedBy, Chips } from "./Chips";
import type { ComboboxProps } from "./types";
import { useCreation } from "./useCreation";
import { useSearch } from "./useSearch";

/** A text input that filters a list. Emptying the text and leaving clears the choice. */
export const Combobox = /* @__PURE__ */ forwardRef(function Combobox<Value, Item extends Option<Value>>(
  given: ComboboxProps<Value, Item>,
  ref: Ref<TtlHandle>,
): ReactNode {
  const [model, selectRef] = useField<Value, Item, typeof given>("Combobox", given, {
    clearable: true,
    remote: given.filter === false || !!given.onCreate,
    loading: given.loading,
    freeText: given.freeText,
  });
  const { name, selection, announcer, choose, fill } = model;
  const {
    filter,
    inputValue,
    onInputChange,
    loading,
    loadingMessage = "Loading…",
    removeLabel,
    freeText,
    onCreate,
    createLabel = (text) => `Add “${text}”`,
    action,
    ...props
  } = model.props;
  const { chosen, multiple } = selection;
  const listed = useMemo(() => grouped<Item>(props.options), [props.options]);
  const search = useSearch(listed, { filter, loading, inputValue, onInputChange });
  const { state, text } = search;
  const isStale = state === "filtering" || state === "awaiting";
  const isEmptied = text === "" && !multiple;
  /** The text is the value as it is typed, and the list only suggests. */
  const isPlainText = freeText && !multiple;
  /** Enter adds the text as it is, and not a longer match. */
  const makesTags = freeText && multiple;

  const create = onCreate ?? (makesTags ? optionOfText<Item> : undefined);
  const mayCreate = !!create && (makesTags || !isStale);
  const typed = mayCreate ? text?.trim() : undefined;
  const isNew = typed && indexOfLabel(search.rows, typed) < 0 && indexOfLabel(chosen, typed) < 0;
  const [createRow, isCreating] = useCreation(isNew ? typed : undefined, create, createLabel, (option, madeOf) => {
    // The user may have typed on meanwhile.
    if (madeOf === text?.trim()) finishSearch();
    if (option && !selection.has(option.value)) choose(option);
  });
  const rows = withActions(search.rows, [createRow, action]);
  const isBusy = loading || state === "filtering" || isCreating;

  function onOpenChange(isOpen: boolean, details: OpenChangeDetails): void {
    props.onOpenChange?.(isOpen, details);
    if (isOpen) return;
    if (isEmptied && (details.reason === "outside" || details.reason === "focus-out")) choose(null);
    search.end();
  }

  const [popup, open, hasOpened] = useController({ ...props, onOpenChange }, ref, "popup", name);
  const startsAtChoice = !multiple && state === "idle" && !chosen[0]?.disabled;
  const choice = startsAtChoice ? chosen[0] : undefined;
  const chosenRow = useMemo(() => (choice ? rows.indexOf(choice) : -1), [rows, choice]);
  const marksMatch = !!text && !isStale && !isPlainText;
  const active = useActiveRow(rows, open, search.key, props.toKey ?? props.toFormValue, startingRow);
  const box = useRef<HTMLSpanElement>(null);

  function startingRow(): number {
    if (!makesTags || !typed) return marksMatch ? enabledFrom(rows, 0, 1) : chosenRow;
    // The row that creates the tag comes straight after the matches.
    if (isNew) return search.rows.length;
    // Typing a tag again must not take it away.
    const at = indexOfLabel(rows, typed);
    return indexOfLabel(chosen, typed) < 0 && !rows[at]?.disabled ? at : -1;
  }

  function finishSearch(event?: SyntheticEvent): void {
    if (multiple) search.end();
    else popup.close("pick", event);
  }

  function pick(index: number, event?: SyntheticEvent): void {
    const row = rows[index];
    if (isAction(row)) return row.onSelect();
    if (multiple) active.moveTo(index, "pointer");
    finishSearch(event);
    choose(row ?? null);
  }

  function clear(): void {
    search.end();
    if (chosen.length > 0) choose(null);
  }

  useEffect(() => {
    if (state !== "accepted") return;
    search.resume();
    if (active.index >= 0) pick(active.index);
  });

  // Many chips scroll inside the box, and a new one must not push the input out of view.
  const newest = chosen.at(-1)?.label;
  useCommitEffect(() => {
    if (multiple && open && box.current) box.current.scrollTop = box.current.scrollHeight;
  }, [multiple, open, newest]);

  function onTab(event: KeyboardEvent): void {
    // A row that the pointer happens to rest on was not chosen, unless it is a match for the typed text.
    const isMeant = active.byKey || marksMatch;
    const option = popup.ttl > 0 && !multiple && isMeant ? search.rows[active.index] : undefined;
    if (props.closeOnOutside !== false) popup.close(option ? "pick" : "focus-out", event);
    else if (option) search.end();
    if (option) choose(option);
  }

  function onEnter(event: KeyboardEvent): void {
    // As in a plain input, the key goes on to submit the form.
    if (isPlainText && !active.byKey) return popup.close("pick", event);
    event.preventDefault();
    if (isStale && !active.byKey && !makesTags) search.accept();
    else if (active.index >= 0 || isEmptied) pick(active.index, event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const isOpen = popup.ttl > 0;
    const last = chosen.at(-1);
    if (isComposing(event.nativeEvent)) return;
    if (key === "Tab") onTab(event);
    else if (key === "Enter" && isOpen) onEnter(event);
    else if (key === "Backspace") {
      if (multiple && !text && last && !event.repeat) choose(last);
    } else if (key === "ArrowDown" || key === "ArrowUp" || (isOpen && key.startsWith("Page"))) {
      event.preventDefault();
      if (!altKey && (isOpen || active.index < 0)) active.moveTo(rowAfterKey(key, rows, active.index) ?? -1, "key");
      if (!isOpen) popup.show("arrow-key", event);
      else if (altKey && key === "ArrowUp") popup.close("arrow-key", event);
    }
  }

  function onChange(event: FormEvent): void {
    // Search text is no change to the form.
    event.stopPropagation();
    const { value } = event.target as HTMLInputElement;
    const isFilled = isAutofill(event.nativeEvent, popup.ttl > 0);
    if (isPlainText) {
      const match = listed.find(({ label, disabled }) => label === value && !disabled);
      choose(match ?? optionOfText(value) ?? null, { isTyped: true });
    } else if (isFilled) fill(value, "control");
    if (isFilled) return;
    search.type(value);
    if (popup.ttl <= 0) popup.show("typing", event);
  }

  // Nor is the `change` that the browser sends when the input is left. React has no use for that one.
  useEffect(() => {
    const element = box.current;
    const contain = (event: Event): void => {
      if (event.isTrusted) event.stopPropagation();
    };
    element?.addEventListener("change", contain);
    return () => element?.removeEventListener("change", contain);
  }, []);

  const chipsId = multiple && chosen.length > 0 ? `${popup.id}chosen` : undefined;
  const attributes = controlAttributes(popup, props, open, active.index, chipsId);
  const control = useTrigger(
    popup,
    <input
      type="text"
      autoComplete={props.autoComplete ?? "off"}
      spellCheck={false}
      placeholder={props.placeholder}
      {...ownAttributes(props)}
      value={text ?? (multiple ? "" : (chosen[0]?.label ?? ""))}
    />,
    {
      ...attributes,
      "aria-autocomplete": "list",
      className: "ttl-combobox-input",
      onChange,
      onKeyDown,
      onBlur: () => {
        if (popup.ttl <= 0) search.end();
      },
    },
  );

  function onBoxClick(event: MouseEvent): void {
    if (popup.trigger?.matches(":disabled") || event.defaultPrevented) return;
    const removed = chosen[chipRemovedBy(event)];
    if (removed) return choose(removed);
    // A click in typed text moves the caret. Any other is the trigger's.
    if (popup.ttl > 0 && event.target === popup.trigger && text) return;
    popup.trigger?.focus();
    popup.toggle(event);
  }

  return (
    <>
      <Field
        popup={popup}
        controlId={attributes.id}
        model={model}
        selectRef={selectRef}
        isEmpty={chosen.length === 0 && !text}
        onClear={props.clearable ? clear : undefined}
      >
        <span
          ref={box}
          className={classOf("ttl-control ttl-combobox", props.classNames?.control)}
          data-loading={isBusy ? "" : undefined}
          onPointerDownCapture={(event) => popup.claim(event)}
          onPointerUpCapture={(event) => popup.claim(event)}
          onMouseDown={(event) => {
            if (event.target !== popup.trigger) event.preventDefault();
          }}
          onClick={onBoxClick}
        >
          {chipsId && (
            <Chips
              id={chipsId}
              options={chosen}
              className={classOf("ttl-chip", props.classNames?.chip)}
              disabled={props.disabled}
              removeLabel={removeLabel}
            />
          )}
          {control}
        </span>
      </Field>
      {hasOpened && (
        <Listbox
          popup={popup}
          open={open}
          name={name}
          field={props}
          rows={rows}
          active={active}
          selection={selection}
          message={isBusy ? loadingMessage : (props.emptyMessage ?? "No matches")}
          busy={isBusy}
          stale={isStale}
          announcer={announcer}
          anchor={box}
          onPick={pick}
        />
      )}
    </>
  );
}) as <Value = string, Item extends Option<Value> = Option<Value>>(
  props: ComboboxProps<Value, Item> & RefAttributes<TtlHandle>,
) => ReactNode;

function indexOfLabel(options: readonly Option<unknown>[], text: string): number {
  const wanted = fold(text);
  return options.findIndex(({ label }) => fold(label) === wanted);
}

/** Autofill has no input type, except in Firefox, which calls it a replacement, as phones do a corrected search word. */
function isAutofill(event: Event, isOpen: boolean): boolean {
  const { isTrusted, inputType } = event as InputEvent;
  return isTrusted && (!inputType || (!isOpen && inputType === "insertReplacementText"));
}
