import { useMemo } from "react";
import { textOf } from "../parts/props";
import type { Option } from "./types";

const FUNCTION_PROPS = [
  "onValueChange",
  "onInputChange",
  "onCreate",
  "createLabel",
  "renderOption",
  "renderValue",
  "toFormValue",
  "toKey",
  "removeLabel",
  "countMessage",
  "pickedMessage",
  "removedMessage",
];

/** A field's props as their types promise them, whatever plain JavaScript or a server has put in. */
export function useCheckedProps<Props extends { options: readonly Option<unknown>[] }>(
  name: string,
  props: Props,
): Props {
  const given = props.options;
  if (!Array.isArray(given))
    throw new TypeError(`${name}: options must be an array of { value, label }. While they load, pass [].`);
  const options = useMemo(() => (given.findIndex(needsRepair) < 0 ? given : given.flatMap(repaired)), [given]);

  const checked: Record<string, unknown> = { ...props, options };
  for (const prop of FUNCTION_PROPS) if (typeof checked[prop] !== "function") delete checked[prop];
  return checked as Props;
}

function needsRepair(entry: Partial<Option<unknown>> | null | undefined): boolean {
  return typeof entry?.label !== "string";
}

/** Text or a number stands for itself, and what `condition && option` leaves behind is skipped. */
function repaired(entry: unknown): Option<unknown> | [] {
  if (typeof entry === "string" || typeof entry === "number") return { value: entry, label: `${entry}` };
  if (!entry || typeof entry !== "object") return [];
  const option = entry as Option<string>;
  return needsRepair(option) ? { ...option, label: textOf(option.label) || textOf(option.value) } : option;
}
