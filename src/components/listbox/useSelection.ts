import { useEffect, useMemo, useState } from "react";
import { useControllable } from "../parts/useControllable";
import { formText } from "./select";
import type { ListFieldProps, MultipleSelection, Option, SingleSelection } from "./types";

export type SelectionProps<Value, Item extends Option<Value>> = ListFieldProps<Value, Item> &
  (SingleSelection<Value> | MultipleSelection<Value>);

export interface SelectionSettings {
  /** Whether `onValueChange` may be given null, though no option has that value. */
  clearable?: boolean | undefined;
  /** Whether a value may be missing from the options with nothing wrong, as while they load or a server filters them. */
  isPartial?: boolean | undefined;
}

export interface Selection<Value, Item> {
  multiple: boolean;
  /** The chosen options, in the order of choosing. The field shows these, and a form submits them. */
  chosen: readonly Item[];
  /** Those of them that are not among the options. */
  unlisted: readonly Item[];
  /** Those of them that the user cannot remove: with several, a disabled option could not be chosen again. */
  locked: readonly Item[];
  /** The values that no option has, though all have loaded. */
  strays: readonly Value[];
  has(value: Value): boolean;
  /** Chooses an option or, if several can be chosen, toggles it. Null clears all that is not locked. */
  set(option: Item | null): void;
  /** Adds options that are not chosen yet, where several can be. */
  add(options: readonly Item[]): void;
  /** Goes back to how it started, for a form's reset. */
  reset(): void;
}

/** What two copies of one value have in common. Only objects have copies. */
export function keyOf<Value>(value: Value, toKey: ((value: Value) => unknown) | undefined): unknown {
  if (!value || typeof value !== "object") return value;
  return toKey?.(value) ?? value;
}

/** An option of our own making, for free text or for a value that no option has. */
export function standIn<Item>(value: unknown, label: string): Item {
  return { value, label, isStandIn: true } as Item;
}

/** A stand-in lacks the fields of the owner's options, so the owner's functions are never given one. */
export function isStandIn(option: Option<unknown>): boolean {
  return "isStandIn" in option;
}

/** One value or several, controlled or not, behind one interface. */
export function useSelection<Value, Item extends Option<Value>>(
  name: string,
  props: SelectionProps<Value, Item>,
  { clearable, isPartial }: SelectionSettings,
): Selection<Value, Item> {
  const { options, multiple = false, toFormValue, toKey = toFormValue } = props;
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
    const absent = new Map<unknown, Item>();
    const matches = values.map((each, at): Match<Value, Item> => {
      // "" is the usual way to write "nothing yet".
      if (found[at] || (each ?? "") === "") return { value: each, option: found[at] };
      const key = keyOf(each, toKey);
      const option = absent.get(key) ?? remembered.get(key) ?? standIn<Item>(each, labelOf(each, key, toFormValue));
      absent.set(key, option);
      return { value: each, option };
    });
    const chosen = [...new Set(matches.flatMap(({ option }) => option ?? []))];
    const unlisted = [...absent.values()];
    return {
      matches,
      chosen,
      unlisted,
      locked: multiple ? chosen.filter(({ disabled }) => disabled) : [],
      marked: new Set(chosen.map((option) => option.value)),
      // An empty list is usually one that has not loaded.
      strays: isPartial || options.length === 0 ? [] : unlisted.filter(isStandIn).map((option) => option.value),
    };
  }, [value, multiple, options, toKey, toFormValue, remembered, isPartial]);
  const { chosen } = lists;

  function remember(option: Item): void {
    if (!isStandIn(option)) remembered.set(keyOf(option.value, toKey), option);
  }
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- `chosen` changes with all that `remember` reads.
  useEffect(() => chosen.forEach(remember), [chosen]);

  return {
    ...lists,
    multiple,
    has: (each) => marked.has(each),
    set(option) {
      if (option) remember(option);
      if (!multiple) return setValue(option ? option.value : null);
      const stays = (match: Match<Value, Item>): boolean | undefined =>
        option ? !Object.is(match.option?.value, option.value) : match.option?.disabled;
      const values = matches.filter(stays).map((match) => match.value);
      setValue(option && !marked.has(option.value) ? [...values, option.value] : values);
    },
    add(more) {
      more.forEach(remember);
      setValue([...matches, ...more].map((each) => each.value));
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

/** What is shown for a value that has no option: the text that the form submits or, for an object with none, its key. */
function labelOf<Value>(value: Value, key: unknown, toFormValue: ((value: Value) => string) | undefined): string {
  const text = formText(value, toFormValue);
  if (text !== "[object Object]") return text;
  return typeof key === "object" ? "…" : String(key as string);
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
