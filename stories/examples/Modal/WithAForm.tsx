import { useId, useState, type FormEvent, type ReactNode } from "react";
import { Dropdown, Modal, PopupClose, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const elements = [
  { value: "Fire", label: "Fire" },
  { value: "Water", label: "Water" },
  { value: "Ice", label: "Ice" },
];

export default function App(): ReactNode {
  const formId = useId();
  const [weapon, setWeapon] = useState({ name: "Ember Fang", element: "Fire" });

  function save(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    setWeapon({ name: data.get("name") as string, element: data.get("element") as string });
  }

  return (
    <TtlRoot>
      <p role="status">
        {weapon.name} ({weapon.element})
      </p>
      <Modal
        title="Edit weapon"
        trigger={<button className="ttl-button">Edit</button>}
        footer={
          <>
            <PopupClose>
              <button type="button" className="ttl-button">
                Cancel
              </button>
            </PopupClose>
            <PopupClose>
              <button type="submit" form={formId} className="ttl-button" data-variant="primary">
                Save
              </button>
            </PopupClose>
          </>
        }
      >
        <form id={formId} onSubmit={save} style={{ display: "grid", gap: 16 }}>
          <label className="ttl-field">
            <span className="ttl-label">Name</span>
            <input className="ttl-input" name="name" required defaultValue={weapon.name} />
          </label>
          <Dropdown label="Element" name="element" options={elements} defaultValue={weapon.element} />
        </form>
      </Modal>
    </TtlRoot>
  );
}
