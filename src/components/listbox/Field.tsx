import { useEffect, useRef, type CSSProperties, type ReactNode } from "react";
import type { PopupController } from "../../react/controller";
import type { ListFieldProps, Option } from "./types";
import type { Selection } from "./useSelection";

interface FieldProps<Value> {
  popup: PopupController;
  controlId: string;
  field: Pick<ListFieldProps<Value>, "label" | "name" | "form" | "required" | "disabled" | "toFormValue">;
  selection: Pick<Selection<Value, Option<Value>>, "chosen" | "multiple" | "reset">;
  children: ReactNode;
}

/** The browser points its "required" message at this input, so it lies under the control and is not `display: none`. */
const UNSEEN: CSSProperties = {
  position: "absolute",
  inset: "auto 0 0",
  width: "100%",
  height: 1,
  padding: 0,
  border: 0,
  opacity: 0,
  pointerEvents: "none",
};

/** A control's label, and its part in a form: submitting, validation and reset. */
export function Field<Value>({ popup, controlId, field, selection, children }: FieldProps<Value>): ReactNode {
  const { label, name, form, required, disabled, toFormValue = String } = field;
  const latest = useRef(selection);
  useEffect(() => {
    latest.current = selection;
  });

  useEffect(() => {
    const owner = (popup.trigger as HTMLInputElement | null)?.form;
    if (!owner) return undefined;
    // On the document, so that the form's own handler has had its chance to cancel.
    const onReset = (event: Event): void => {
      if (event.target === owner && !event.defaultPrevented) latest.current.reset();
    };
    document.addEventListener("reset", onReset);
    return () => document.removeEventListener("reset", onReset);
  }, [popup, form]);

  const texts = name ? selection.chosen.map(({ value }) => toFormValue(value)) : [];
  // As with a native select, an option whose value is "" stands for no answer.
  const isMissing = required && selection.chosen.every(({ value }) => value === "");
  const focusControl = (): void => popup.trigger?.focus();
  return (
    <span className="ttl-field" style={{ position: "relative" }}>
      {label && (
        <label
          id={`${popup.id}label`}
          htmlFor={controlId}
          className="ttl-label"
          onClick={(event) => {
            // A native select's label focuses it, and does not open it.
            if ((event.target as Element).closest("a,button")) return;
            event.preventDefault();
            focusControl();
          }}
        >
          {label}
        </label>
      )}
      {children}
      {(name && texts.length === 0 && !selection.multiple ? [""] : texts).map((text, index) => (
        <input key={index} type="hidden" name={name} form={form} disabled={disabled} value={text} />
      ))}
      {isMissing && (
        <input
          required
          aria-hidden
          tabIndex={-1}
          autoComplete="off"
          form={form}
          disabled={disabled}
          style={UNSEEN}
          value=""
          onChange={() => {}}
          onFocus={focusControl}
        />
      )}
    </span>
  );
}
