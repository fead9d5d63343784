import type { ReactNode } from "react";
import { Dropdown, Modal, PopupClose, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const elements = [
  { value: "fire", label: "Fire" },
  { value: "water", label: "Water" },
  { value: "ice", label: "Ice" },
];

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Modal
        title="Edit weapon"
        size="small"
        trigger={<button className="ttl-button">Edit weapon</button>}
        footer={
          <PopupClose>
            <button className="ttl-button" data-variant="primary">
              Done
            </button>
          </PopupClose>
        }
      >
        <Dropdown label="Element" options={elements} defaultValue="fire" />
      </Modal>
    </TtlRoot>
  );
}
