import type { HTMLAttributes, ReactNode } from "react";
import type { ListAction } from "../listbox/rows";
import type { ListFieldProps, MultipleSelection, Option, SingleSelection } from "../listbox/types";
import type { Create } from "./useCreation";
import type { Filter } from "./useFiltered";

export interface ComboboxBaseProps<Value, Item extends Option<Value> = Option<Value>>
  extends ListFieldProps<Value, Item>, Omit<HTMLAttributes<HTMLInputElement>, "children" | "defaultValue"> {
  /**
   * Decides which options match the typed text, or `false` if `options` come filtered, as from a server.
   * By default a label must hold every typed word, in any order, whatever the case and accents.
   */
  filter?: Filter<Item> | false | undefined;
  /**
   * With `filter={false}`, the search text that `options` answer. It lets Enter and Tab take the first option
   * whatever its label, as New York for "nyc". `useAsyncOptions` supplies it.
   */
  optionsFor?: string | undefined;
  /** Controls the search text. While that is empty and the user is not typing, the input shows the choice. */
  inputValue?: string | undefined;
  /** Called with the search text as the user types, and with "" when the search ends. */
  onInputChange?: ((text: string) => void) | undefined;
  /**
   * Whether any text is a value, so that the options only suggest. With `multiple`, each text becomes a tag.
   * @default false
   */
  freeText?: (string extends Value ? boolean : never) | undefined;
  /**
   * Offers a row that creates an option from text that no option has. The option that this returns is chosen. It may
   * be async: if it rejects, the field shows the error's message. A submit waits for it.
   */
  onCreate?: Create<Item> | undefined;
  /**
   * Words the row that creates an option or adds a tag.
   * @default (text) => `Add “${text}”`
   */
  createLabel?: ((text: string) => string) | undefined;
  /** A last row that does something, such as loading more options or trying again. `useAsyncOptions` supplies one. */
  action?: ListAction | false | undefined;
  /**
   * Adds a button that clears the choice and the text.
   * @default false
   */
  clearable?: boolean | undefined;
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
