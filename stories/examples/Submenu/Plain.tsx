import type { ReactNode } from "react";
import { Menu, MenuItem, Submenu, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Menu trigger={<button className="ttl-button">Build</button>} placement="bottom-end">
        <MenuItem>Duplicate</MenuItem>
        <Submenu label="Share">
          <MenuItem>Copy link</MenuItem>
          <MenuItem>Save as image</MenuItem>
        </Submenu>
        <MenuItem>Rename</MenuItem>
      </Menu>
    </TtlRoot>
  );
}
