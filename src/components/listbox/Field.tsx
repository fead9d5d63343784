import type { ReactNode, RefObject } from "react";
import type { PopupController } from "../../react/controller";
import { FormSelect } from "./FormSelect";
import type { Option } from "./types";
import type { FieldModel } from "./useField";

interface FieldProps<Value, Item extends Option<Value>> {
  popup: PopupController;
  controlId: string;
  model: FieldModel<Value, Item>;
  selectRef: RefObject<HTMLSelectElement | null>;
  children: ReactNode;
}

/** A control with its label and its part in a form. */
export function Field<Value, Item extends Option<Value>>({
  popup,
  controlId,
  model,
  selectRef,
  children,
}: FieldProps<Value, Item>): ReactNode {
  const { label } = model.props;
  const focusControl = (): void => popup.trigger?.focus();
  return (
    <span className="ttl-field" style={{ position: "relative" }} onFocus={() => model.announcer.prepare()}>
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
      <FormSelect model={model} selectRef={selectRef} onFocus={focusControl} />
    </span>
  );
}
