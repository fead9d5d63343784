import { useState, type ReactNode } from "react";
import { ContextMenu, Menu, MenuCheckboxItem, MenuItem, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const card = { display: "flex", alignItems: "center", gap: 32, padding: 16, border: "1px solid", borderRadius: 8 };

export default function App(): ReactNode {
  const [isPinned, setPinned] = useState(false);
  const [copies, setCopies] = useState(1);
  const items = (
    <>
      <MenuCheckboxItem checked={isPinned} onCheckedChange={setPinned}>
        Pinned
      </MenuCheckboxItem>
      <MenuItem onSelect={() => setCopies(copies + 1)}>Duplicate</MenuItem>
    </>
  );
  return (
    <TtlRoot>
      <ContextMenu
        aria-label="Build actions"
        trigger={
          <div role="group" aria-label="Ice bow" style={card}>
            Ice bow × {copies} {isPinned && "(pinned)"}
            <Menu trigger={<button className="ttl-button">Actions</button>}>{items}</Menu>
          </div>
        }
      >
        {items}
      </ContextMenu>
    </TtlRoot>
  );
}
