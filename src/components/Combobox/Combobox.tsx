import {
  forwardRef,
  useEffect,
  useMemo,
  useRef,
  type ClipboardEvent,
  type FormEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from "react";
import { isComposing } from "../../dom/events";
import { pageAt } from "../../dom/page";
import { focusedIn } from "../../dom/tree";
import { useCommitEffect } from "../../react/context";
import { useTrigger } from "../../react/trigger";
import { useController } from "../../react/useController";
import { controlAttributes, ownAttributes } from "../listbox/control";
import { Field } from "../listbox/Field";
import { Listbox } from "../listbox/Listbox";
import { labelled } from "../listbox/match";
import { grouped, isAction, rowAfterKey, type ListAction } from "../listbox/rows";
import type { FieldRef, Option } from "../listbox/types";
import { useActiveRow } from "../listbox/useActiveRow";
import { useField } from "../listbox/useField";
import { standIn } from "../listbox/useSelection";
import { classOf } from "../parts/props";
import type { OpenChangeDetails, TtlHandle } from "../types";
import { chipRemovedBy, Chips } from "./Chips";
import { pastedList } from "./pasted";
import type { ComboboxProps } from "./types";
import { useCreation } from "./useCreation";
import { useLeaving } from "./useLeaving";
import { useRows } from "./useRows";
import { useSearch } from "./useSearch";
import { useSubmit } from "./useSubmit";

/** A text input that filters a list. Emptying the text and leaving clears the choice. */
export const Combobox = /* @__PURE__ */ forwardRef(function Combobox<Value, Item extends Option<Value>>(
  given: ComboboxProps<Value, Item>,
  ref: Ref<TtlHandle>,
): ReactNode {
  const [model, selectRef] = useField<Value, Item, typeof given>("Combobox", given, {
    clearable: true,
    isPartial: given.filter === false || !!given.onCreate || given.loading || given.freeText,
  });
  const { name, selection, announcer, fill } = model;
  const {
    filter,
    optionsFor,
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
  const { chosen, locked, multiple } = selection;
  const options = useMemo(() => grouped<Item>(props.options), [props.options]);
  const search = useSearch(options, { filter, loading, optionsFor, inputValue, onInputChange });
  const { state, text } = search;
  const typed = text?.trim();
  const isStale = state === "filtering" || state === "awaiting";
  const isEmptied = text === "" && !multiple;
  const mode = freeText ? (multiple ? "tags" : "text") : "search";

  const create = onCreate ?? (mode === "tags" ? (tag: string) => standIn<Item>(tag, tag) : undefined);
  const creation = useCreation(create, props.disabled, (made, madeOf) => {
    // The user may have typed on meanwhile.
    if (!multiple && typed && madeOf.includes(typed)) popup.close("pick");
    model.add(made);
  });
  const { rows, start, startsOnCreate, existing, finish } = useRows(search, {
    mode,
    options,
    selection,
    createRow: create && createRow,
    action,
  });
  const isBusy = loading || state === "filtering" || creation.pending.length > 0;

  const [popup, open, hasOpened] = useController({ ...props, onOpenChange }, ref, "popup", name);
  const active = useActiveRow(rows, open, search.key, props.toKey ?? props.toFormValue, () => start);
  const box = useRef<HTMLSpanElement>(null);

  // One way of leaving sends several events, which may all come before the next render.
  const hasEnded = useRef(false);
  useCommitEffect(() => {
    hasEnded.current = false;
  });
  const isUnentered = isEmptied || (mode === "tags" && !!typed);
  useLeaving(popup, isUnentered || (mode === "search" && typed) ? leave : undefined);
  // A submit by code may come in the middle of a word, so it takes no search.
  const callOffSubmit = useSubmit(selectRef, creation, isUnentered ? leave : undefined);

  function abandon(): void {
    creation.abandon();
    callOffSubmit();
  }

  function endSearch(): void {
    hasEnded.current = true;
    search.end();
  }

  /** The user's latest choice stands, whatever `onCreate` answers later. */
  function choose(option: Item | null, how?: { isTyped: boolean }): void {
    if (!multiple || !option) abandon();
    model.choose(option, how);
  }

  /** With no text, it offers to try the last failure again. */
  function createRow(wanted: string): ListAction | undefined {
    const failure = creation.failures.findLast((each) => (wanted ? each.text === wanted : multiple));
    const of = failure?.text ?? wanted;
    return of ? { label: failure?.message ?? createLabel(of), onSelect: () => add(of) } : undefined;
  }

  function add(label: string): void {
    if (!multiple && !creation.pending.includes(label)) abandon();
    // At once, or a quick typist's next tag would run on from this one.
    if (creation.start([label]) && multiple) endSearch();
  }

  function addTag(label: string): void {
    if (!existing) return add(label);
    const isChosen = selection.has(existing.value);
    if (isChosen || !existing.disabled) endSearch();
    if (!isChosen && !existing.disabled) choose(existing);
  }

  function onPaste(event: ClipboardEvent): void {
    const known = [...chosen, ...options];
    const list = mode === "tags" && pastedList(event, known);
    if (!list) return;
    event.preventDefault();
    endSearch();
    const optionOf = (label: string): Item | undefined => labelled(known, label)[0];
    creation.start(
      list.filter((label) => !optionOf(label)?.disabled),
      optionOf,
    );
  }

  /** The user has gone elsewhere, so what the input shows becomes the value, where it can be one. */
  function leave(isSaving = false): void {
    if (hasEnded.current) return;
    if (mode === "tags" && typed) addTag(typed);
    else if (isEmptied) clear();
    else if (isSaving && typed) keepSearch(typed);
  }

  /** Leaving drops a search. But whoever saves with a whole label in the field, or a new one, means it. */
  function keepSearch(label: string): void {
    const [option, twin] = labelled(options, label);
    if (option && !twin && !option.disabled) {
      endSearch();
      if (!multiple || !selection.has(option.value)) choose(option);
    } else if (startsOnCreate) add(label);
  }

  function onOpenChange(isOpen: boolean, details: OpenChangeDetails): void {
    props.onOpenChange?.(isOpen, details);
    if (isOpen) return;
    const { reason } = details;
    const isLeaving = multiple ? reason !== "escape" : reason === "outside" || reason === "focus-out";
    if (isLeaving) leave();
    if (!hasEnded.current) endSearch();
  }

  function pick(row: Item | undefined, event?: SyntheticEvent): void {
    if (isAction(row)) return row.onSelect();
    if (multiple) {
      active.moveTo(rows.indexOf(row as Item), "pointer");
      endSearch();
    } else popup.close("pick", event);
    choose(row ?? null);
  }

  function clear(): void {
    endSearch();
    choose(null);
  }

  function reset(): void {
    endSearch();
    abandon();
    creation.forgetFailures();
  }

  // Many chips scroll inside the box, and a new one must not push the input out of view.
  const newest = chosen.at(-1)?.label;
  useCommitEffect(() => {
    if (multiple && open && box.current) box.current.scrollTop = box.current.scrollHeight;
  }, [multiple, open, newest]);

  /** The row that Enter or Tab takes. Of an earlier text's rows, that is only one that the keys moved to. */
  function rowToTake(): Item | undefined {
    if (active.byKey || !isStale) return rows[active.index];
    return state === "filtering" && mode === "search" ? finish() : undefined;
  }

  function onTab(event: KeyboardEvent): void {
    // A row that the pointer happens to rest on was not chosen.
    const isMeant = active.byKey || (!!typed && mode === "search" && active.index === start);
    const row = popup.ttl > 0 && !multiple && isMeant ? rowToTake() : undefined;
    const option = isAction(row) ? undefined : row;
    if (props.closeOnOutside !== false) popup.close(option ? "pick" : "focus-out", event);
    else if (option) endSearch();
    if (option) choose(option);
  }

  function onEnter(event: KeyboardEvent): void {
    // As in a plain input, the key goes on to submit the form.
    if (mode === "text" && !active.byKey) return popup.close("pick", event);
    event.preventDefault();
    if (event.repeat) return;
    if (mode === "tags" && typed && !active.isMoved) return addTag(typed);
    const row = rowToTake();
    // Typing a choice again must not take it away.
    if (row && multiple && !active.isMoved && selection.has(row.value)) endSearch();
    else if (row || isEmptied) pick(row, event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const isOpen = popup.ttl > 0;
    if (isComposing(event.nativeEvent)) return;
    if (key === "Tab") onTab(event);
    else if (key === "Enter" && isOpen) onEnter(event);
    else if (key === "Backspace") {
      const last = chosen.findLast(({ disabled }) => !disabled);
      if (multiple && !text && last && !event.repeat) choose(last);
    } else if (key === "ArrowDown" || key === "ArrowUp" || (isOpen && key.startsWith("Page"))) {
      event.preventDefault();
      // Opening is no move away from the choice, even if its row has yet to load.
      const opensAtChoice = !isOpen && (active.index >= 0 || (!multiple && chosen.length > 0));
      if (!altKey && !opensAtChoice) active.moveTo(rowAfterKey(key, rows, active.index) ?? -1, "key");
      if (!isOpen) popup.show("arrow-key", event);
      else if (altKey && key === "ArrowUp") popup.close("arrow-key", event);
    }
  }

  function onChange(event: FormEvent): void {
    // Search text is no change to the form.
    event.stopPropagation();
    const { value } = event.target as HTMLInputElement;
    const isFilled = isAutofill(event.nativeEvent, popup.ttl > 0);
    if (mode === "text") {
      const match = options.find(({ label, disabled }) => label === value && !disabled);
      choose(match ?? (value ? standIn<Item>(value, value) : null), { isTyped: true });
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
      onPaste,
      onFocus: () => creation.forgetFailures(),
      onBlur: ({ target }) => {
        const { document, gesture } = pageAt(target);
        // When the window loses the focus, its element stays the active one, and the user will be back.
        if (focusedIn(document) === target) return;
        if (!gesture || popup.ttl <= 0) leave();
        if (popup.ttl <= 0) endSearch();
      },
    },
  );

  function onBoxClick(event: MouseEvent): void {
    if (popup.trigger?.matches(":disabled") || event.defaultPrevented) return;
    const removed = chosen[chipRemovedBy(event)];
    // A double click's first press has put the next chip under the pointer.
    if (removed) return event.detail < 2 ? choose(removed) : undefined;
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
        isEmpty={chosen.length === locked.length && !text}
        onClear={props.clearable ? clear : undefined}
        onReset={reset}
        isFilling={creation.pending.length > 0}
        alert={creation.failures.map((failure) => `${failure.text}: ${failure.message}`).join(" ")}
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
          {multiple &&
            creation.pending.map((label) => (
              <span key={label} className="ttl-pending-chip">
                {label}
              </span>
            ))}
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
          active={{ ...active, reveal: `${active.reveal} ${isStale}` }}
          selection={selection}
          message={isBusy ? loadingMessage : (props.emptyMessage ?? "No matches")}
          busy={isBusy}
          stale={isStale}
          announcer={announcer}
          anchor={box}
          onPick={(index, event) => pick(rows[index], event)}
        />
      )}
    </>
  );
}) as <Value = string, Item extends Option<Value> = Option<Value>>(
  props: ComboboxProps<Value, Item> & FieldRef,
) => ReactNode;

/** Autofill has no input type, except in Firefox, which calls it a replacement, as phones do a corrected search word. */
function isAutofill(event: Event, isOpen: boolean): boolean {
  const { isTrusted, inputType } = event as InputEvent;
  return isTrusted && (!inputType || (!isOpen && inputType === "insertReplacementText"));
}
