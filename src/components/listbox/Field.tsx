import type { ReactNode, RefObject } from "react";
import type { PopupController } from "../../react/controller";
import { renderable } from "../parts/messages";
import { classOf } from "../parts/props";
import { FormSelect } from "./FormSelect";
import type { Option } from "./types";
import type { FieldModel } from "./useField";

interface FieldProps<Value, Item extends Option<Value>> {
  popup: PopupController;
  controlId: string;
  model: FieldModel<Value, Item>;
  selectRef: RefObject<HTMLSelectElement | null>;
  /** Whether there is nothing to clear. */
  isEmpty: boolean;
  /** Set if the field is clearable. */
  onClear: (() => void) | undefined;
  /** Called when its form is reset. */
  onReset?: () => void;
  /** Whether a value is on its way. */
  isFilling?: boolean;
  /** What has gone wrong, apart from the value. */
  alert?: string;
  children: ReactNode;
}

/** A control with its label, its notes and its part in a form. */
export function Field<Value, Item extends Option<Value>>({
  popup,
  controlId,
  model,
  selectRef,
  isEmpty,
  onClear,
  onReset,
  isFilling,
  alert,
  children,
}: FieldProps<Value, Item>): ReactNode {
  const { label, description, error, disabled, clearLabel = "Clear", classNames } = model.props;
  const focusControl = (): void => popup.trigger?.focus();
  const note = (part: "description" | "error", text: ReactNode): ReactNode =>
    !!text && (
      <span id={popup.id + part} className={classOf(`ttl-field-${part}`, classNames?.[part])}>
        {renderable(text)}
      </span>
    );
  return (
    <span
      className={classOf("ttl-field", classNames?.field)}
      style={{ position: "relative" }}
      onFocus={() => model.announcer.prepare()}
    >
      {label && (
        <label
          id={`${popup.id}label`}
          htmlFor={controlId}
          className={classOf("ttl-label", classNames?.label)}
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
      {onClear === undefined ? (
        children
      ) : (
        <span className="ttl-clearable">
          {children}
          {!isEmpty && !disabled && (
            // No tab stop: by keyboard, Backspace clears.
            <button
              type="button"
              tabIndex={-1}
              className={classOf("ttl-close ttl-clear", classNames?.clear)}
              aria-label={clearLabel}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => {
                onClear();
                focusControl();
              }}
            />
          )}
        </span>
      )}
      {note("description", description)}
      {note("error", error)}
      {alert && (
        <span role="alert" className={classOf("ttl-field-error", classNames?.error)}>
          {alert}
        </span>
      )}
      <FormSelect model={model} selectRef={selectRef} onFocus={focusControl} onReset={onReset} isFilling={isFilling} />
    </span>
  );
}
