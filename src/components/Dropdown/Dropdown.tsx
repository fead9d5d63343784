import {
  forwardRef,
  useMemo,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from "react";
import { useTrigger } from "../../react/trigger";
import { useController } from "../../react/useController";
import { controlAttributes, ownAttributes } from "../listbox/control";
import { Field } from "../listbox/Field";
import { Listbox } from "../listbox/Listbox";
import { enabledFrom, grouped, rowAfterKey } from "../listbox/rows";
import type { FieldRef, ListFieldProps, MultipleSelection, Option, SingleSelection } from "../listbox/types";
import { useActiveRow } from "../listbox/useActiveRow";
import { useField } from "../listbox/useField";
import { isStandIn } from "../listbox/useSelection";
import { classOf } from "../parts/props";
import { Typeahead } from "../parts/typeahead";
import type { TtlHandle } from "../types";

export interface DropdownBaseProps<Value, Item extends Option<Value> = Option<Value>>
  extends ListFieldProps<Value, Item>, Omit<HTMLAttributes<HTMLButtonElement>, "children" | "defaultValue"> {
  /** Renders what the control shows for the chosen options. By default their labels. */
  renderValue?: ((chosen: readonly Item[]) => ReactNode) | undefined;
}

export type DropdownProps<Value = string, Item extends Option<Value> = Option<Value>> = DropdownBaseProps<Value, Item> &
  (SingleSelection<Value> | MultipleSelection<Value>);

interface Clearable {
  /**
   * Adds a button that clears the choice, as Backspace and Delete then do. A single field reports that as `null`.
   * @default false
   */
  clearable: boolean;
}

/** The props of a Dropdown that has `clearable`. */
export type ClearableDropdownProps<Value = string, Item extends Option<Value> = Option<Value>> = DropdownBaseProps<
  Value,
  Item
> &
  Clearable &
  (SingleSelection<Value, null> | MultipleSelection<Value>);

type EitherProps<Value, Item extends Option<Value>> =
  ClearableDropdownProps<Value, Item> | (DropdownProps<Value, Item> & { clearable?: undefined });

/** A select: one choice, or several, from a list. It follows the select-only combobox pattern. */
export const Dropdown = /* @__PURE__ */ forwardRef(function Dropdown<Value, Item extends Option<Value>>(
  given: EitherProps<Value, Item>,
  ref: Ref<TtlHandle>,
): ReactNode {
  const [model, selectRef] = useField<Value, Item, typeof given>("Dropdown", given, { clearable: given.clearable });
  const { name, selection, announcer, choose } = model;
  const { renderValue, ...props } = model.props;
  const [popup, open, hasOpened] = useController(props, ref, "popup", name);
  const { chosen, unlisted, locked, multiple } = selection;
  const { options } = props;
  // One of several is removed by its row, so it needs one even if the options no longer have it.
  const extra = multiple && options.length > 0 && unlisted.length > 0 ? unlisted : undefined;
  const rows = useMemo(() => grouped<Item>(extra ? [...options, ...extra] : options), [options, extra]);
  const [typeahead] = useState(() => new Typeahead());
  const chosenRow = useMemo(() => (chosen[0] && !chosen[0].disabled ? rows.indexOf(chosen[0]) : -1), [rows, chosen]);
  const active = useActiveRow(rows, open, "", props.toKey ?? props.toFormValue, () => {
    // If the choice has no row to be on, Enter must not replace it with the first.
    const isHeld = !multiple && chosen.length > 0;
    return chosenRow >= 0 || isHeld ? chosenRow : enabledFrom(rows, 0, 1);
  });

  function pick(index: number, event: SyntheticEvent): void {
    const option = rows[index];
    if (multiple) active.moveTo(index, "pointer");
    else popup.close("pick", event);
    if (option) choose(option);
  }

  function clear(): void {
    choose(null);
  }

  function shownValue(): ReactNode {
    if (chosen.length === 0) return props.placeholder ?? "Select…";
    const custom = chosen.some(isStandIn) ? undefined : renderValue?.(chosen);
    return custom ?? chosen.map(({ label }) => label).join(", ");
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const isOpen = popup.ttl > 0;
    if (key === "Tab") {
      // Only what the keys moved to is taken along: a row that the pointer happens to rest on was not chosen.
      const option = isOpen && active.byKey && !multiple ? rows[active.index] : undefined;
      if (props.closeOnOutside !== false) popup.close(option ? "pick" : "focus-out", event);
      if (option) choose(option);
      return;
    }
    if (props.clearable && (key === "Backspace" || key === "Delete")) clear();
    else if (typeahead.accepts(event)) {
      const from = isOpen ? active.index : chosenRow;
      const labelAt = (index: number): string | undefined => (rows[index]?.disabled ? undefined : rows[index]?.label);
      active.moveTo(typeahead.find(event, from, rows.length, labelAt), "key");
      if (!isOpen) popup.show("typing", event);
    } else if (key === "Enter" || key === " " || (isOpen && altKey && key === "ArrowUp")) {
      if (event.repeat) return event.preventDefault();
      if (isOpen) pick(active.index, event);
      else popup.show("trigger", event);
    } else {
      const next = rowAfterKey(key, rows, active.index);
      if (next === undefined || (!isOpen && key.startsWith("Page"))) return;
      typeahead.reset();
      if (isOpen || !key.startsWith("Arrow")) active.moveTo(next, "key");
      if (!isOpen) popup.show("arrow-key", event);
    }
    event.preventDefault();
  }

  const attributes = controlAttributes(popup, props, open, active.index);
  const control = useTrigger(
    popup,
    <button type="button" {...ownAttributes(props)}>
      <span className="ttl-value" data-placeholder={chosen.length > 0 ? undefined : ""}>
        {shownValue()}
      </span>
    </button>,
    {
      ...attributes,
      className: classOf("ttl-control ttl-dropdown", props.classNames?.control),
      onClick: (event) => popup.toggle(event),
      onKeyDown,
      // Firefox clicks a button when Space comes up, even if the key's going down was prevented.
      onKeyUp: (event) => {
        if (event.key === " ") event.preventDefault();
      },
    },
  );

  return (
    <>
      <Field
        popup={popup}
        controlId={attributes.id}
        model={model}
        selectRef={selectRef}
        isEmpty={chosen.length === locked.length}
        onClear={props.clearable ? clear : undefined}
      >
        {control}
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
          message={props.emptyMessage ?? "No options"}
          announcer={announcer}
          onPick={pick}
        />
      )}
    </>
  );
}) as <Value = string, Item extends Option<Value> = Option<Value>>(
  props: EitherProps<Value, Item> & FieldRef,
) => ReactNode;
