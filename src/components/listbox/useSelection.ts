import { useEffect, useMemo, useState } from "react";
import { useControllable } from "../parts/useControllable";
import type { ListFieldProps, MultipleSelection, Option, SingleSelection } from "./types";

export type SelectionProps<Value, Item extends Option<Value>> = ListFieldProps<Value, Item> &
  (SingleSelection<Value> | MultipleSelection<Value>);

export interface SelectionSettings {
  /** Whether `onValueChange` may be given null, though no option has that value. */
  clearable?: boolean | undefined;
  /** Whether a chosen option outlives the list, as when a server filters it or the user has created the option. */
  remote?: boolean;
  loading?: boolean | undefined;
  /** Whether text that no option has is a value too. */
  freeText?: boolean | undefined;
}

export interface Selection<Value, Item> {
  multiple: boolean;
  /** The chosen options, in the order of choosing. A value that no option has is left out. */
  chosen: readonly Item[];
  /** The values that a form submits: those of `chosen`, and any whose option may not have loaded. */
  submitted: readonly Value[];
  /** The values that no option has, though all have loaded. */
  strays: readonly Value[];
  has(value: Value): boolean;
  /** Chooses an option or, if several can be chosen, toggles it. Null clears the choice. */
  set(option: Item | null): void;
  /** Goes back to how it started, for a form's reset. */
  reset(): void;
}

/** What two copies of one value have in common. Only objects have copies. */
export function keyOf<Value>(value: Value, toKey: ((value: Value) => unknown) | undefined): unknown {
  if (!value || typeof value !== "object") return value;
  return toKey?.(value) ?? value;
}

/** The option that free text stands for. */
export function optionOfText<Item>(text: unknown): Item | undefined {
  return text && typeof text === "string" ? ({ value: text, label: text } as Item) : undefined;
}

/** One value or several, controlled or not, behind one interface. */
export function useSelection<Value, Item extends Option<Value>>(
  name: string,
  props: SelectionProps<Value, Item>,
  { clearable, remote, loading, freeText }: SelectionSettings,
): Selection<Value, Item> {
  const { options, multiple = false, toKey = props.toFormValue } = props;
  const empty = multiple ? [] : null;
  const onChange = (next: unknown): void => {
    const mayBeNull = (): boolean => options.some((option) => option.value === null);
    if (next !== null || clearable || mayBeNull()) props.onValueChange?.(next as never);
  };
  const [value, setValue] = useControllable<unknown>(props.value, props.defaultValue ?? empty, onChange);
  const [initial] = useState<unknown>(() => props.value ?? empty);
  const [remembered] = useState(() => new Map<unknown, Item>());
  if (multiple && value !== null && !Array.isArray(value))
    throw new TypeError(`${name}: with \`multiple\`, the value must be an array.`);

  const { matches, marked, ...lists } = useMemo(() => {
    const values = valuesIn<Value>(value, multiple);
    const found = findOptions<Value, Item>(values, options, toKey);
    const matches = values.map((each, at) => ({
      value: each,
      option: found[at] ?? remembered.get(keyOf(each, toKey)) ?? (freeText ? optionOfText<Item>(each) : undefined),
    }));
    const chosen = [...new Set(matches.flatMap(({ option }) => option ?? []))];
    // "" is the usual way to write "nothing yet", and an empty list is usually one that has not loaded.
    const isUnlisted = ({ value, option }: Match<Value, Item>): boolean => !option && (value ?? "") !== "";
    const mayLoad = remote || loading || options.length === 0;
    const kept = matches.filter((match) => match.option || (mayLoad && isUnlisted(match)));
    return {
      matches,
      chosen,
      marked: new Set(chosen.map((option) => option.value)),
      submitted: [...new Set(kept.map(listedValue))],
      strays: mayLoad ? [] : matches.filter(isUnlisted).map((match) => match.value),
    };
  }, [value, multiple, options, toKey, remembered, remote, loading, freeText]);
  const { chosen } = lists;

  useEffect(() => {
    if (remote) for (const option of chosen) remembered.set(keyOf(option.value, toKey), option);
  }, [remote, chosen, remembered, toKey]);

  return {
    ...lists,
    multiple,
    has: (each) => marked.has(each),
    set(option) {
      if (!option) return setValue(empty);
      if (remote) remembered.set(keyOf(option.value, toKey), option);
      if (!multiple) return setValue(option.value);
      const others = matches.filter((match) => !Object.is(listedValue(match), option.value));
      const values = others.map((match) => match.value);
      setValue(marked.has(option.value) ? values : [...values, option.value]);
    },
    reset: () => setValue(props.defaultValue ?? initial),
  };
}

function valuesIn<Value>(value: unknown, multiple: boolean): Value[] {
  if (value === null) return [];
  return (multiple ? value : [value]) as Value[];
}

/** A chosen value, with its option if it has one. */
interface Match<Value, Item> {
  value: Value;
  option: Item | undefined;
}

/** The option's own value, of which the chosen one may be a copy. */
function listedValue<Value>({ value, option }: Match<Value, Option<Value>>): Value {
  return option ? option.value : value;
}

/** Each value's option: the first that has the value itself, or else a copy of it. */
function findOptions<Value, Item extends Option<Value>>(
  values: readonly Value[],
  options: readonly Item[],
  toKey: ((value: Value) => unknown) | undefined,
): (Item | undefined)[] {
  if (values.length === 0) return [];
  const keys = new Set(values.map((value) => keyOf(value, toKey)));
  // Reversed, because a Map keeps the last of equal keys.
  const candidates = options.filter(({ value }) => keys.has(keyOf(value, toKey))).reverse();
  const byValue = new Map(candidates.map((option) => [option.value, option]));
  const byKey = new Map(candidates.map((option) => [keyOf(option.value, toKey), option]));
  return values.map((value) => byValue.get(value) ?? byKey.get(keyOf(value, toKey)));
}
