import {
  forwardRef,
  useEffect,
  useMemo,
  useRef,
  type FormEvent,
  type HTMLAttributes,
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
import { enabledFrom, grouped, rowAfterKey } from "../listbox/rows";
import type { ListFieldProps, MultipleSelection, Option, SingleSelection } from "../listbox/types";
import { useActiveRow } from "../listbox/useActiveRow";
import { useField } from "../listbox/useField";
import type { OpenChangeDetails, TtlHandle } from "../types";
import { chipRemovedBy, Chips } from "./Chips";
import type { Filter } from "./useFiltered";
import { useSearch } from "./useSearch";

export interface ComboboxBaseProps<Value, Item extends Option<Value> = Option<Value>>
  extends ListFieldProps<Value, Item>, Omit<HTMLAttributes<HTMLInputElement>, "children" | "defaultValue"> {
  /**
   * Decides which options match the typed text, or `false` if `options` come filtered, as from a server.
   * By default a label must hold every typed word, in any order, whatever the case and accents.
   */
  filter?: Filter<Item> | false | undefined;
  /** Called with the search text as the user types, and with "" when the search ends. */
  onInputChange?: ((text: string) => void) | undefined;
  /**
   * Whether options are on their way. With `filter={false}`, Enter and Tab take no match meanwhile.
   * @default false
   */
  loading?: boolean | undefined;
  /**
   * Shown while loading, if there is nothing to list yet.
   * @default "Loading…"
   */
  loadingMessage?: ReactNode;
  /**
   * Shown when no option matches.
   * @default "No matches"
   */
  emptyMessage?: ReactNode;
  /**
   * Words the accessible name of a chosen option's remove button.
   * @default (label) => `Remove ${label}`
   */
  removeLabel?: ((label: string) => string) | undefined;
}

export type ComboboxProps<Value = string, Item extends Option<Value> = Option<Value>> = ComboboxBaseProps<Value, Item> &
  (SingleSelection<Value, null> | MultipleSelection<Value>);

/** A text input that filters a list. Emptying the text and leaving clears the choice. */
export const Combobox = /* @__PURE__ */ forwardRef(function Combobox<Value, Item extends Option<Value>>(
  given: ComboboxProps<Value, Item>,
  ref: Ref<TtlHandle>,
): ReactNode {
  const [model, selectRef] = useField<Value, Item, typeof given>("Combobox", given, {
    clearable: true,
    remote: given.filter === false,
    loading: given.loading,
  });
  const { name, selection, announcer, choose, fill } = model;
  const { filter, onInputChange, loading, loadingMessage = "Loading…", removeLabel, ...props } = model.props;
  const { chosen, multiple } = selection;
  const listed = useMemo(() => grouped<Item>(props.options), [props.options]);
  const search = useSearch(listed, { filter, loading, onInputChange });
  const { state, text, rows } = search;
  const isStale = state === "filtering" || state === "awaiting";
  const isBusy = loading || state === "filtering";
  const isEmptied = text === "" && !multiple;

  function onOpenChange(isOpen: boolean, details: OpenChangeDetails): void {
    props.onOpenChange?.(isOpen, details);
    if (isOpen) return;
    if (isEmptied && (details.reason === "outside" || details.reason === "focus-out")) choose(null);
    search.end();
  }

  const [popup, open, hasOpened] = useController({ ...props, onOpenChange }, ref, "popup", name);
  const first = multiple || state !== "idle" || chosen[0]?.disabled ? undefined : chosen[0];
  const chosenRow = useMemo(() => (first ? rows.indexOf(first) : -1), [rows, first]);
  const active = useActiveRow(rows, open, search.key, props.toKey ?? props.toFormValue, () =>
    text && !isStale ? enabledFrom(rows, 0, 1) : chosenRow,
  );
  const box = useRef<HTMLSpanElement>(null);

  function pick(index: number, event?: SyntheticEvent): void {
    if (multiple) {
      active.moveTo(index, "pointer");
      search.end();
    } else popup.close("pick", event);
    choose(rows[index] ?? null);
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
    const isMeant = active.byKey || (!!text && !isStale);
    const option = popup.ttl > 0 && !multiple && isMeant ? rows[active.index] : undefined;
    if (props.closeOnOutside !== false) popup.close(option ? "pick" : "focus-out", event);
    else if (option) search.end();
    if (option) choose(option);
  }

  function onEnter(event: KeyboardEvent): void {
    event.preventDefault();
    if (isStale && !active.byKey) search.accept();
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
    if (isAutofill(event.nativeEvent, popup.ttl > 0)) return fill(value, "control");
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

  const attributes = controlAttributes(popup, props, open, active.index);
  const chipsId = multiple && chosen.length > 0 ? `${popup.id}chosen` : undefined;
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
      "aria-describedby": chipsId,
      className: "ttl-combobox-input",
      onChange,
      onKeyDown,
      onBlur: () => popup.ttl <= 0 && search.end(),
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
      <Field popup={popup} controlId={attributes.id} model={model} selectRef={selectRef}>
        <span
          ref={box}
          className="ttl-control ttl-combobox"
          data-loading={isBusy ? "" : undefined}
          onPointerDownCapture={(event) => popup.claim(event)}
          onPointerUpCapture={(event) => popup.claim(event)}
          onMouseDown={(event) => event.target !== popup.trigger && event.preventDefault()}
          onClick={onBoxClick}
        >
          {chipsId && <Chips id={chipsId} options={chosen} disabled={props.disabled} removeLabel={removeLabel} />}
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

/** Autofill has no input type, except in Firefox, which calls it a replacement, as phones do a corrected search word. */
function isAutofill(event: Event, isOpen: boolean): boolean {
  const { isTrusted, inputType } = event as InputEvent;
  return isTrusted && (!inputType || (!isOpen && inputType === "insertReplacementText"));
}
