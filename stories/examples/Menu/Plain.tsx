import { useState, type ReactNode } from "react";
import { Menu, MenuItem, MenuSeparator, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [last, setLast] = useState("");
  return (
    <TtlRoot>
      <Menu trigger={<button className="ttl-button">Build</button>}>
        <MenuItem hint="Ctrl+D" onSelect={() => setLast("Duplicated.")}>
          Duplicate
        </MenuItem>
        <MenuItem onSelect={() => setLast("Exported.")}>Export</MenuItem>
        <MenuItem disabled>Restore</MenuItem>
        <MenuSeparator />
        <MenuItem danger onSelect={() => setLast("Deleted.")}>
          Delete
        </MenuItem>
      </Menu>
      <p role="status">{last}</p>
    </TtlRoot>
  );
}
