import type { ReactNode } from "react";
import { Menu, MenuItem, Modal, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Menu trigger={<button className="ttl-button">Help</button>}>
        <Modal title="Keyboard shortcuts" size="small" trigger={<MenuItem>Keyboard shortcuts…</MenuItem>}>
          Escape closes this dialog, and takes you back to the menu.
        </Modal>
        <Modal title="About" size="small" trigger={<MenuItem>About…</MenuItem>}>
          A planner for weapons and armour.
        </Modal>
      </Menu>
    </TtlRoot>
  );
}
