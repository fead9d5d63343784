import { useEffect, useMemo, useState } from "react";
import { useControllable } from "../parts/useControllable";
import type { MultipleSelection, Option, SingleSelection } from "./types";
import { findMistakes } from "./warnings";

export interface Selection<Value, Item> {
  multiple: boolean;
  /** The chosen options, in the order of choosing. A value that no option has is left out. */
  chosen: readonly Item[];
  has(value: Value): boolean;
  /** Chooses an option or, if several can be chosen, toggles it. */
  pick(option: Item): void;
  clear(): void;
  /** Goes back to how it started, for a form's reset. */
  reset(): void;
}

interface SelectionSettings {
  name: string;
  /** Whether `onValueChange` may be given null. */
  clearable: boolean;
  /** Whether chosen options outlive the list, as they must when a server filters it. */
  remember: boolean;
}

/** One value or several, controlled or not, behind one interface. */
export function useSelection<Value, Item extends Option<Value>>(
  props: (SingleSelection<Value, never> | MultipleSelection<Value>) & { options: readonly Item[] },
  { name, clearable, remember }: SelectionSettings,
): Selection<Value, Item> {
  const { options, multiple = false } = props;
  if (!Array.isArray(options))
    throw new TypeError(`${name}: options must be an array of { value, label }. While they load, pass [].`);
  const empty = multiple ? [] : null;
  const onChange = (next: unknown): void => {
    if (next !== null || clearable) props.onValueChange?.(next as never);
  };
  const [value, setValue] = useControllable<unknown>(props.value, props.defaultValue ?? empty, onChange);
  const [initial] = useState<unknown>(() => props.value ?? empty);
  const [picked] = useState(() => new Map<Value, Item>());
  if (multiple && value !== null && !Array.isArray(value))
    throw new TypeError(`${name}: with \`multiple\`, the value must be an array.`);

  const values = useMemo(
    () => new Set((value === null ? [] : multiple ? value : [value]) as Value[]),
    [value, multiple],
  );
  const chosen = useMemo(() => {
    const listed = values.size > 0 ? (options as readonly Item[]).filter((option) => values.has(option.value)) : [];
    const byValue = new Map(listed.reverse().map((option) => [option.value, option]));
    return [...values].flatMap((each) => byValue.get(each) ?? picked.get(each) ?? []);
  }, [options, values, picked]);

  useEffect(() => {
    if (remember) for (const option of chosen) picked.set(option.value, option);
  }, [remember, chosen, picked]);

  useWarnings(name, options, remember ? undefined : values);

  return {
    multiple,
    chosen,
    has: (each) => values.has(each),
    pick(option) {
      if (remember) picked.set(option.value, option);
      const others = [...values].filter((each) => !Object.is(each, option.value));
      setValue(multiple ? (values.has(option.value) ? others : [...others, option.value]) : option.value);
    },
    clear: () => setValue(empty),
    reset: () => setValue(props.defaultValue ?? initial),
  };
}

function useWarnings(
  name: string,
  options: readonly Option<unknown>[],
  values: ReadonlySet<unknown> | undefined,
): void {
  const [said] = useState(() => new Set<string>());
  useEffect(() => {
    if (process.env.NODE_ENV === "production") return;
    for (const mistake of findMistakes(options, [...(values ?? [])])) {
      if (!said.has(mistake)) console.warn(`${name}: ${mistake}`);
      said.add(mistake);
    }
  }, [name, options, values, said]);
}
