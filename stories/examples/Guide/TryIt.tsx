import type { ReactNode } from "react";
import { Dropdown, Menu, MenuItem, Modal, Popover, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const elements = [
  { value: "fire", label: "Fire" },
  { value: "water", label: "Water" },
  { value: "thunder", label: "Thunder" },
];

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <div style={{ display: "flex", flexWrap: "wrap", gap: 12 }}>
        <Modal title="Edit weapon" size="small" trigger={<button className="ttl-button">Open a modal</button>}>
          <Dropdown label="Element" options={elements} />
        </Modal>
        <Popover aria-label="Help" trigger={<button className="ttl-button">Open a popover</button>}>
          <Menu trigger={<button className="ttl-button">Topics</button>}>
            <MenuItem>Sharpness</MenuItem>
            <MenuItem>Affinity</MenuItem>
          </Menu>
        </Popover>
      </div>
    </TtlRoot>
  );
}
