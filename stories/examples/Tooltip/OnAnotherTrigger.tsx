import type { ReactNode } from "react";
import { Menu, MenuItem, TtlRoot, WithTooltip } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Menu
        trigger={
          <WithTooltip tip="More actions">
            <button className="ttl-button" aria-label="More">
              …
            </button>
          </WithTooltip>
        }
      >
        <MenuItem>Duplicate</MenuItem>
        <MenuItem>Rename</MenuItem>
      </Menu>
    </TtlRoot>
  );
}
