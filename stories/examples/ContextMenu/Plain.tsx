import type { ReactNode } from "react";
import { ContextMenu, MenuItem, MenuSeparator, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const region = { padding: "32px 48px", border: "1px dashed", borderRadius: 8 };

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <ContextMenu
        aria-label="Slot actions"
        trigger={
          <div role="group" aria-label="Head slot" style={region}>
            Right-click or long-press here
          </div>
        }
      >
        <MenuItem>Change armour</MenuItem>
        <MenuItem disabled>Paste decorations</MenuItem>
        <MenuSeparator />
        <MenuItem danger>Unequip</MenuItem>
      </ContextMenu>
    </TtlRoot>
  );
}
