import type { Attributes, ReactNode, Ref, RefObject } from "react";
import type { AnchoredProps, ClassNames, FieldHandle, PopupProps, SurfaceAttributes, TtlHandle } from "../types";

/** One choice in a Dropdown or a Combobox. */
export interface Option<Value = string> {
  /** Unique in its list. Objects are compared by identity, or by the field's `toKey` or `toFormValue`. */
  value: Value;
  /** Plain text. It is shown, searched, and matched by type-ahead. */
  label: string;
  /** It is shown, but cannot be chosen, and the keys pass over it. If it is one of several chosen, it stays chosen. */
  disabled?: boolean | undefined;
  /** Options with the same group are gathered under that heading. */
  group?: string | undefined;
}

export interface OptionState {
  /** Whether it is chosen. */
  selected: boolean;
  /** Whether the keyboard or the pointer is on it. */
  active: boolean;
}

/** A field's `ref` is given a `FieldHandle`, which a ref to any popup's handle can hold too. */
export interface FieldRef extends Attributes {
  ref?: Ref<FieldHandle> | RefObject<TtlHandle | null> | undefined;
}

type FieldPart =
  "field" | "label" | "control" | "clear" | "description" | "error" | "list" | "group" | "option" | "message" | "chip";

/** What Dropdown and Combobox have in common. `Item` is an option with any fields of your own. */
export interface ListFieldProps<Value, Item extends Option<Value> = Option<Value>> extends PopupProps, AnchoredProps {
  /** The choices. Above 100, only those in view are rendered. Keep a long list's identity stable. */
  options: readonly (Item & Option<Value>)[];
  /** The visible label. Without one, give an `aria-label`. */
  label?: ReactNode;
  /** A line of help under the control, read out with it. */
  description?: ReactNode;
  /** What is wrong with the value. It is shown under the control and read out with it, and makes the field invalid. */
  error?: ReactNode;
  /** Whether it is marked as invalid. By default it is while it has an `error`. */
  invalid?: boolean | undefined;
  /**
   * The accessible name of the button that `clearable` adds.
   * @default "Clear"
   */
  clearLabel?: string | undefined;
  /** Classes for its parts. `control` is the bordered box, and `className` goes to the element that takes the focus. */
  classNames?: ClassNames<FieldPart> | undefined;
  /** Shown while nothing is chosen. */
  placeholder?: string | undefined;
  /** Renders the content of an option's row, which may be of any height. */
  renderOption?: ((option: Item, state: OptionState) => ReactNode) | undefined;
  /**
   * Shown when there are no options to list.
   * @default "No options"
   */
  emptyMessage?: ReactNode;
  /** The name under which a form submits the value. */
  name?: string | undefined;
  /** The id of its form, if that is not an ancestor. */
  form?: string | undefined;
  /**
   * Turns a value into the text that a form submits.
   * @default String
   */
  toFormValue?: ((value: Value) => string) | undefined;
  /**
   * Tells which object values are the same, for options or a value that are made anew, such as `(user) => user.id`.
   * @default toFormValue
   */
  toKey?: ((value: Value) => string | number) | undefined;
  /** What the browser may fill it with, such as "country", as on a native select. */
  autoComplete?: string | undefined;
  /**
   * Words the number of listed options for screen readers.
   * @default (count) => count === 1 ? "1 option" : `${count} options`
   */
  countMessage?: ((count: number) => string) | undefined;
  /**
   * Words a pick for screen readers.
   * @default (label) => `${label} selected`
   */
  pickedMessage?: ((label: string) => string) | undefined;
  /**
   * Words a removal for screen readers.
   * @default (label) => `${label} removed`
   */
  removedMessage?: ((label: string) => string) | undefined;
  /**
   * Whether its form refuses to submit while nothing is chosen.
   * @default false
   */
  required?: boolean | undefined;
  /**
   * A disabled field cannot be opened, takes no pick, and is not submitted.
   * @default false
   */
  disabled?: boolean | undefined;
  /** Props for the surface. All other HTML attributes go to the control. */
  popupProps?: (SurfaceAttributes & Partial<Record<`data-${string}`, unknown>>) | undefined;
}

/** `Cleared` is what a field reports when the user empties it. */
export interface SingleSelection<Value, Cleared = never> {
  /**
   * Whether several options can be chosen. The value is then an array.
   * @default false
   */
  multiple?: false | undefined;
  /** The chosen value, or `null` for none. It makes the field controlled. */
  value?: Value | null | undefined;
  /** What an uncontrolled field starts with, and what a form's reset restores. */
  defaultValue?: Value | null | undefined;
  /** Called when the user changes the choice. */
  onValueChange?: ((value: Value | Cleared) => void) | undefined;
}

export interface MultipleSelection<Value> {
  /** Whether several options can be chosen. The value is then an array. */
  multiple: true;
  /** The chosen values. They make the field controlled. */
  value?: readonly Value[] | undefined;
  /** What an uncontrolled field starts with, and what a form's reset restores. */
  defaultValue?: readonly Value[] | undefined;
  /** Called when the user changes the choice. */
  onValueChange?: ((value: Value[]) => void) | undefined;
}
