import type { AriaAttributes } from "react";
import type { PopupController } from "../../react/controller";
import { domProps } from "../parts/props";
import { listboxId } from "./Listbox";
import { optionId } from "./ListRows";
import type { ListFieldProps } from "./types";

type AnyField = Omit<ListFieldProps<never, never>, "options"> & AriaAttributes & { id?: string | undefined };

/** The props that are the user's own HTML attributes for the control, with `disabled` and `form`. */
export function ownAttributes(props: AnyField): object {
  const {
    options,
    label,
    description,
    error,
    invalid,
    clearable,
    clearLabel,
    classNames,
    placeholder,
    renderOption,
    emptyMessage,
    name,
    toFormValue,
    toKey,
    autoComplete,
    countMessage,
    pickedMessage,
    removedMessage,
    required,
    popupProps,
    placement,
    offset,
    multiple,
    value,
    defaultValue,
    onValueChange,
    ...rest
  } = domProps(props) as Record<string, unknown>;
  return rest;
}

/** What makes an element the control of a listbox. */
export function controlAttributes(
  popup: PopupController,
  props: AnyField,
  open: boolean,
  active: number,
  chipsId?: string,
): AriaAttributes & { id: string; role: "combobox" } {
  const notes = [chipsId, props.error && `${popup.id}error`, props.description && `${popup.id}description`];
  return {
    id: props.id ?? `${popup.id}control`,
    role: "combobox",
    "aria-haspopup": "listbox",
    "aria-expanded": open,
    "aria-controls": open ? listboxId(popup, props) : undefined,
    "aria-activedescendant": open && active >= 0 ? optionId(popup, active) : undefined,
    "aria-required": props.required || undefined,
    "aria-invalid": (props.invalid ?? !!props.error) || undefined,
    "aria-describedby": notes.filter(Boolean).join(" ") || undefined,
  };
}
