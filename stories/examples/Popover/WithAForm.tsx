import { useState, type FormEvent, type ReactNode } from "react";
import { Popover, PopupClose, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [name, setName] = useState("Fire long sword");

  function rename(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    setName(new FormData(event.currentTarget).get("name") as string);
  }

  return (
    <TtlRoot>
      <Popover aria-label="Rename build" trigger={<button className="ttl-button">Rename “{name}”</button>}>
        <form onSubmit={rename} style={{ display: "grid", gap: 12 }}>
          <label className="ttl-field">
            <span className="ttl-label">Name</span>
            <input className="ttl-input" name="name" required defaultValue={name} />
          </label>
          <PopupClose>
            <button type="submit" className="ttl-button" data-variant="primary">
              Rename
            </button>
          </PopupClose>
        </form>
      </Popover>
    </TtlRoot>
  );
}
