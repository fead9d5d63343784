import type { ArgTypes } from "@storybook/react";
import type { ListFieldProps, Option } from "ttl-workbench";
import { OPEN_AT_REST } from "./resting";

// The controls of a resting Dropdown or Combobox. They stay in step: `multiple` makes an array of the value, and the
// value is always one of the options.

const NONE = "none";

export interface FieldArgs extends Omit<ListFieldProps<string>, "options"> {
  optionText: string;
  defaultValue: string;
  multiple: boolean;
  clearable: boolean;
}

type Selection = { multiple: true; defaultValue: string[] } | { multiple: false; defaultValue: string | null };

export function fieldArgs(known: readonly Option[], defaultValue: string = NONE): FieldArgs {
  const optionText = known.map(({ label }) => label).join("\n");
  const layout = { placement: "bottom-start", offset: 6 } as const;
  return {
    defaultValue,
    multiple: false,
    clearable: false,
    optionText,
    description: "",
    error: "",
    disabled: false,
    ...layout,
    ...OPEN_AT_REST,
  };
}

export function fieldArgTypes(known: readonly Option[]): Partial<ArgTypes<FieldArgs>> {
  return {
    optionText: { description: "The options, one on each line. With none, it shows its `emptyMessage`." },
    defaultValue: { control: { type: "select" }, options: [NONE, ...known.map(({ value }) => value)] },
    clearable: { if: { arg: "defaultValue", neq: NONE } },
    placeholder: { if: { arg: "defaultValue", eq: NONE } },
    emptyMessage: { if: { arg: "optionText", truthy: false } },
    // The list is as wide as its control, so the other alignments look the same as these.
    placement: { options: ["bottom-start", "top-start", "end-start", "start-start"] },
  };
}

/** The props for these args. A line that names a `known` option keeps that option's value and group. */
export function fieldProps(
  { optionText, defaultValue, multiple, ...props }: FieldArgs,
  known: readonly Option[],
): ListFieldProps<string> & Selection {
  const labels = new Set(optionText.split("\n").map((line) => line.trim()));
  const options = [...labels]
    .filter(Boolean)
    .map((label) => known.find((option) => option.label === label) ?? { value: `typed ${label}`, label });
  const chosen = options.filter(({ value }) => value === defaultValue).map(({ value }) => value);
  if (!multiple) return { ...props, options, multiple, defaultValue: chosen[0] ?? null };
  // With one choice or none, it would look the same as a single field.
  const another = options.filter(({ value, disabled }) => !disabled && value !== defaultValue).slice(0, 1);
  return { ...props, options, multiple, defaultValue: [...chosen, ...another.map(({ value }) => value)] };
}
