import { useRef, useState, type RefObject } from "react";
import { useCommitEffect } from "../../react/context";
import { textOf } from "../parts/props";
import { Announcer } from "./announcer";
import { formText, selectedOptions, sendPick, writeOptions } from "./select";
import type { Option } from "./types";
import { useCheckedProps } from "./useCheckedProps";
import { useSelection, type Selection, type SelectionProps, type SelectionSettings } from "./useSelection";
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
    const select = selectRef.current;
    const wasChosen = !!option && selection.has(option.value);
    const isClearing = !option || option.value === null;
    const isNoChange = multiple ? !option && chosen.length === locked.length : isClearing ? !chosen[0] : wasChosen;
    if (!select || select.matches(":disabled") || isNoChange) return;
    const others = multiple && option ? chosen.filter(({ value }) => !Object.is(value, option.value)) : locked;
    const isAdded = !!option && !wasChosen;
    const next = isAdded ? [...others, option] : others;
    const texts = next.map(({ value }) => formText(value, toFormValue));
    // First, so that every handler finds the new value in the form.
    writeOptions(select, selectedOptions(texts, multiple));
    selection.set(option);
    setHasPicked(true);
    sendPick(select);
    const changed = (option ? [option] : chosen.filter((each) => !locked.includes(each)))
      .map(({ label }) => label)
      .join(", ");
    if (changed && !isTyped) announcer.sayChange(isAdded ? pickedMessage(changed) : removedMessage(changed));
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

  return [{ name, props, selection, announcer, mayFill, choose, fill }, selectRef];
}
