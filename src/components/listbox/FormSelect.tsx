import { useMemo, useState, type CSSProperties, type ReactNode, type RefObject } from "react";
import { useCommitEffect } from "../../react/context";
import { formText, isPick, selectedOptions, writeOptions } from "./select";
import type { Option } from "./types";
import type { FieldModel } from "./useField";
import { useFormReset } from "./useFormReset";

interface FormSelectProps<Value, Item extends Option<Value>> {
  model: FieldModel<Value, Item>;
  selectRef: RefObject<HTMLSelectElement | null>;
  onFocus: () => void;
  onReset: (() => void) | undefined;
  /** Whether a value is on its way. A submit then waits for it, and is validated afterwards. */
  isFilling: boolean | undefined;
}

/** The browser points its "required" message at the select and autofills it, so then it lies under the control. */
const UNSEEN: CSSProperties = {
  position: "absolute",
  inset: 0,
  width: "100%",
  height: "100%",
  minHeight: 0,
  padding: 0,
  border: 0,
  opacity: 0,
  pointerEvents: "none",
};

/** Chromium does not autofill a longer select. */
const MOST_TO_AUTOFILL = 500;

/** A field's part in a form: a hidden native select, which submits, validates, resets and takes autofill. */
export function FormSelect<Value, Item extends Option<Value>>({
  model: { props, selection, mayFill, fill },
  selectRef,
  onFocus,
  onReset,
  isFilling,
}: FormSelectProps<Value, Item>): ReactNode {
  const { options, name, form, disabled, autoComplete = "off", toFormValue } = props;
  const required = props.required && !isFilling;
  const { chosen, multiple } = selection;
  const texts = useMemo(() => chosen.map(({ value }) => formText(value, toFormValue)), [chosen, toFormValue]);
  // As with a native select, an option whose value is "" stands for no answer.
  const isEmpty = !texts.some(Boolean);
  const takesAutofill = autoComplete !== "off" && mayFill && options.length <= MOST_TO_AUTOFILL;
  const [changes, setChanges] = useState(0);

  // React renders the first options, for the server's HTML. Later ones are written here, as a pick cannot wait for a
  // render. This runs after every change too, to undo one that the owner refused.
  const [first] = useState(() => selectedOptions(texts, multiple).map(({ value }) => value));
  const [firstOptions] = useState(() => first.map((value, at) => <option key={at} value={value} />));
  useCommitEffect(() => {
    const offered = (takesAutofill ? options : [])
      .filter((option) => !option.disabled)
      .map(({ value, label }) => ({ value: formText(value, toFormValue), label, selected: false }));
    if (selectRef.current) writeOptions(selectRef.current, [...selectedOptions(texts, multiple), ...offered]);
  }, [selectRef, texts, multiple, takesAutofill, options, toFormValue, changes]);

  useFormReset(selectRef, form, props.value !== undefined, () => {
    onReset?.();
    selection.reset();
  });

  return (
    <select
      ref={selectRef}
      aria-hidden
      tabIndex={-1}
      {...{ name, form, required, disabled, multiple, autoComplete }}
      style={takesAutofill || (required && isEmpty) ? UNSEEN : { display: "none" }}
      defaultValue={multiple ? first : first[0]}
      onChange={({ nativeEvent, target }) => {
        setChanges((count) => count + 1);
        if (!isPick(nativeEvent)) fill(target.value, "select");
      }}
      onFocus={onFocus}
    >
      {firstOptions}
    </select>
  );
}
