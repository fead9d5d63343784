import { useRef, useState, type RefObject } from "react";
import { useCommitEffect } from "../../react/context";
import { textOf } from "../parts/props";
import { Announcer } from "./announcer";
import { formText, selectedOptions, sendPick, writeOptions } from "./select";
import type { Option } from "./types";
import { useCheckedProps } from "./useCheckedProps";
import { keyOf, useSelection, type Selection, type SelectionProps, type SelectionSettings } from "./useSelection";
import { useWarnings } from "./warnings";

/** What a Dropdown and a Combobox share, apart from their list. */
export interface FieldModel<Value, Item extends Option<Value>, Props = SelectionProps<Value, Item>> {
  name: string;
  /** The props, with mistakes repaired. */
  props: Props;
  selection: Selection<Value, Item>;
  announcer: Announcer;
  /** False once the user has picked: autofill does not overrule that. */
  mayFill: boolean;
  /**
   * The user chooses or toggles an option, or clears the choice with null. The form is told, and so are screen readers
   * unless the user is typing it.
   */
  choose: (option: Item | null, how?: { isTyped?: boolean }) => void;
  /** The user adds several options in one change, or with a single choice the last. None is toggled. */
  add: (options: readonly Item[]) => void;
  /** Autofill has put `text`, an option's form value or label, in the hidden select or in the control. */
  fill: (text: string, into: "select" | "control") => void;
}

export function useField<Value, Item extends Option<Value>, Props extends { "aria-label"?: string | undefined }>(
  component: string,
  given: Props & SelectionProps<Value, Item>,
  settings: SelectionSettings,
): [FieldModel<Value, Item, Props & SelectionProps<Value, Item>>, RefObject<HTMLSelectElement | null>] {
  const name = textOf(given.label) || (given["aria-label"] ?? component);
  const props = useCheckedProps(name, given);
  const selection = useSelection<Value, Item>(name, props, settings);
  // oxlint-disable-next-line react/rules-of-hooks -- The condition is fixed when the app is built.
  if (process.env.NODE_ENV !== "production") useWarnings(name, given, props, selection.strays);
  const selectRef = useRef<HTMLSelectElement>(null);
  const [announcer] = useState(() => new Announcer());
  useCommitEffect(() => announcer.attach(selectRef.current), [announcer]);

  const {
    toFormValue,
    pickedMessage = (label) => `${label} selected`,
    removedMessage = (label) => `${label} removed`,
  } = props;
  const { multiple, chosen, locked } = selection;
  const [hasPicked, setHasPicked] = useState(false);
  const mayFill = !multiple && (!hasPicked || chosen.length === 0);

  function choose(option: Item | null, { isTyped = false } = {}): void {
    const wasChosen = !!option && selection.has(option.value);
    const isClearing = !option || option.value === null;
    const isNoChange = multiple ? !option && chosen.length === locked.length : isClearing ? !chosen[0] : wasChosen;
    if (isNoChange) return;
    const others = multiple && option ? chosen.filter(({ value }) => !Object.is(value, option.value)) : locked;
    const isAdded = !!option && !wasChosen;
    if (!change(isAdded ? [...others, option] : others, () => selection.set(option))) return;
    const changed = labelsOf(option ? [option] : chosen.filter((each) => !locked.includes(each)));
    if (changed && !isTyped) announcer.sayChange(isAdded ? pickedMessage(changed) : removedMessage(changed));
  }

  function add(options: readonly Item[]): void {
    const unique = new Map(options.map((option) => [keyOf(option.value, props.toKey ?? toFormValue), option]));
    const more = [...unique.values()].filter(({ value }) => !selection.has(value));
    const last = more.at(-1);
    if (!last) return;
    if (!multiple) choose(last);
    else if (change([...chosen, ...more], () => selection.add(more)))
      announcer.sayChange(pickedMessage(labelsOf(more)));
  }

  /** Makes `next` the choice and tells the form. False if the field is disabled. */
  function change(next: readonly Item[], select: () => void): boolean {
    const element = selectRef.current;
    if (!element || element.matches(":disabled")) return false;
    const texts = next.map(({ value }) => formText(value, toFormValue));
    // First, so that every handler finds the new value in the form.
    writeOptions(element, selectedOptions(texts, multiple));
    select();
    setHasPicked(true);
    sendPick(element);
    return true;
  }

  function fill(text: string, into: "select" | "control"): void {
    const enabled = props.options.filter(({ disabled }) => !disabled);
    const option =
      enabled.find(({ value }) => formText(value, toFormValue) === text) ?? enabled.find(({ label }) => label === text);
    if (!option || !mayFill || selection.has(option.value)) return;
    // The browser sends the select's events itself.
    if (into === "select") selection.set(option);
    else choose(option);
    setHasPicked(false);
  }

  return [{ name, props, selection, announcer, mayFill, choose, add, fill }, selectRef];
}

function labelsOf(options: readonly Option<unknown>[]): string {
  return options.map(({ label }) => label).join(", ");
}
