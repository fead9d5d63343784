import { useId, useState, type ReactNode, type Ref } from "react";
import { NAME_LIMIT } from "../../model";

interface SaveFormProps {
  field: Ref<HTMLInputElement>;
  /** The name that it gets if none is typed. */
  defaultName: string;
  /** Returns whether the build is now saved. */
  onSave: (name: string) => boolean;
  status: string | undefined;
}

export function SaveForm({ field, defaultName, onSave, status }: SaveFormProps): ReactNode {
  const id = useId();
  const [name, setName] = useState("");
  return (
    <form
      className="mhr-field"
      onSubmit={(event) => {
        event.preventDefault();
        if (onSave(name)) setName("");
      }}
    >
      <label className="ttl-label" htmlFor={id}>
        Name this build
      </label>
      <div className="mhr-inline">
        <input
          ref={field}
          id={id}
          className="ttl-input"
          autoComplete="off"
          maxLength={NAME_LIMIT}
          placeholder={defaultName}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button type="submit" className="ttl-button" data-variant="primary">
          Save
        </button>
      </div>
      <small role="status">{status}</small>
    </form>
  );
}
