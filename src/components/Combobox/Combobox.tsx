import {
  forwardRef,
  useEffect,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  type RefAttributes,
  type SyntheticEvent,
} from "react";
import { isComposing } from "../../dom/events";
import { hasOpened } from "../../react/Surface";
import { useTrigger } from "../../react/trigger";
import { useController } from "../../react/useController";
import { controlAttributes, fieldName, ownAttributes } from "../listbox/control";
import { Field } from "../listbox/Field";
import { Listbox } from "../listbox/Listbox";
import { enabledFrom, grouped, rowAfterKey } from "../listbox/rows";
import type { ListFieldProps, MultipleSelection, Option, SingleSelection } from "../listbox/types";
import { useActiveRow } from "../listbox/useActiveRow";
import { useSelection } from "../listbox/useSelection";
import type { OpenChangeDetails, TtlHandle } from "../types";
import { Chips } from "./Chips";
import { useFiltered, type Filter } from "./useFiltered";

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
   * Whether options are on their way.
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
  { filter, onInputChange, loading, loadingMessage = "Loading…", removeLabel, ...props }: ComboboxProps<Value, Item>,
  ref: Ref<TtlHandle>,
): ReactNode {
  const name = fieldName(props, "Combobox");
  const [popup, open] = useController({ ...props, onOpenChange }, ref, "popup", name);
  const selection = useSelection<Value, Item>(props, { name, clearable: true, remember: filter === false });
  const { chosen, multiple } = selection;
  // Null while the input shows the choice instead of a search.
  const [typed, setTyped] = useState<string | null>(null);
  const listed = useMemo(() => grouped(props.options), [props.options]);
  const { rows, query } = useFiltered<Item>(listed, typed ?? "", filter);
  const isStale = query !== (typed ?? "");
  const first = multiple || typed !== null || chosen[0]?.disabled ? undefined : chosen[0];
  const chosenRow = useMemo(() => (first ? rows.indexOf(first) : -1), [rows, first]);
  // Enter must not take the best match for an earlier text.
  const active = useActiveRow(rows, popup, `${isStale} ${query}`, () =>
    typed && !isStale ? enabledFrom(rows, 0, 1) : chosenRow,
  );
  const box = useRef<HTMLSpanElement>(null);

  // An Enter that came while a long search was running waits for its result.
  const earlyEnter = useRef<KeyboardEvent | null>(null);
  useEffect(() => {
    const event = earlyEnter.current;
    if (isStale || !event) return;
    earlyEnter.current = null;
    if (active.index >= 0) pick(active.index, event);
  });

  function search(text: string | null): void {
    earlyEnter.current = null;
    setTyped(text);
    if ((text ?? "") !== (typed ?? "")) onInputChange?.(text ?? "");
  }

  function onOpenChange(isOpen: boolean, details: OpenChangeDetails): void {
    props.onOpenChange?.(isOpen, details);
    if (isOpen) return;
    if (typed === "" && !multiple && (details.reason === "outside" || details.reason === "focus-out"))
      selection.clear();
    search(null);
  }

  function pick(index: number, event: SyntheticEvent): void {
    const option = rows[index];
    if (multiple) {
      active.moveTo(index, "pointer");
      search(null);
    } else popup.close("pick", event);
    if (option) selection.pick(option);
    else selection.clear();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const isOpen = popup.ttl > 0;
    const last = chosen.at(-1);
    if (isComposing(event.nativeEvent)) return;
    if (key === "Tab") {
      if (isOpen && active.byKey && !multiple) pick(active.index, event);
      else popup.close("focus-out", event);
    } else if (key === "Backspace") {
      if (multiple && !typed && last && !event.repeat) selection.pick(last);
    } else if (key === "Enter" && isOpen) {
      event.preventDefault();
      if (isStale && !active.byKey) earlyEnter.current = event;
      else if (active.index >= 0 || (typed === "" && !multiple)) pick(active.index, event);
    } else if (key === "ArrowDown" || key === "ArrowUp" || (isOpen && key.startsWith("Page"))) {
      event.preventDefault();
      if (!altKey && (isOpen || active.index < 0)) active.moveTo(rowAfterKey(key, rows, active.index) ?? -1, "key");
      if (!isOpen) popup.show("arrow-key", event);
      else if (altKey && key === "ArrowUp") popup.close("arrow-key", event);
    }
  }

  const attributes = controlAttributes(popup, props, open, active.index);
  const chipsId = multiple && chosen.length > 0 ? `${popup.id}chosen` : undefined;
  const control = useTrigger(
    popup,
    <input
      type="text"
      autoComplete="off"
      spellCheck={false}
      placeholder={props.placeholder}
      {...ownAttributes(props)}
      value={typed ?? (multiple ? "" : (chosen[0]?.label ?? ""))}
    />,
    {
      ...attributes,
      "aria-autocomplete": "list",
      "aria-describedby": chipsId,
      className: "ttl-combobox-input",
      onChange(event) {
        search((event.target as HTMLInputElement).value);
        if (popup.ttl <= 0) popup.show("typing", event);
      },
      onKeyDown,
      onBlur: () => popup.ttl <= 0 && search(null),
    },
  );

  function onBoxClick(event: MouseEvent): void {
    if (popup.trigger?.matches(":disabled") || event.defaultPrevented) return;
    // A click in typed text moves the caret. Any other is the trigger's.
    if (popup.ttl > 0 && event.target === popup.trigger && typed) return;
    popup.trigger?.focus();
    popup.toggle(event);
  }

  return (
    <>
      <Field popup={popup} controlId={attributes.id} field={props} selection={selection}>
        <span
          ref={box}
          className="ttl-control ttl-combobox"
          data-loading={loading || isStale ? "" : undefined}
          onPointerDownCapture={(event) => popup.claim(event)}
          onPointerUpCapture={(event) => popup.claim(event)}
          onMouseDown={(event) => event.target !== popup.trigger && event.preventDefault()}
          onClick={onBoxClick}
        >
          {chipsId && (
            <Chips
              id={chipsId}
              options={chosen}
              disabled={props.disabled}
              removeLabel={removeLabel}
              onRemove={(option) => selection.pick(option)}
            />
          )}
          {control}
        </span>
      </Field>
      {hasOpened(popup, open) && (
        <Listbox
          popup={popup}
          open={open}
          field={props}
          rows={rows}
          active={active}
          selection={selection}
          message={loading || isStale ? loadingMessage : (props.emptyMessage ?? "No matches")}
          busy={loading || isStale}
          anchor={box}
          onPick={pick}
        />
      )}
    </>
  );
}) as <Value = string, Item extends Option<Value> = Option<Value>>(
  props: ComboboxProps<Value, Item> & RefAttributes<TtlHandle>,
) => ReactNode;
