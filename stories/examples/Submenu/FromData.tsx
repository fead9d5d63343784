import { useState, type ReactNode } from "react";
import { Menu, MenuItem, Submenu, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const folders: Record<string, string[]> = {
  Melee: ["Long swords", "Hammers", "Lances"],
  Ranged: ["Bows", "Bowguns"],
  Archive: [],
};

export default function App(): ReactNode {
  const [folder, setFolder] = useState("Unsorted");
  return (
    <TtlRoot>
      <Menu trigger={<button className="ttl-button">In: {folder}</button>} placement="bottom-end">
        {Object.entries(folders).map(([parent, names]) => (
          <Submenu key={parent} label={parent} disabled={names.length === 0}>
            {names.map((name) => (
              <MenuItem key={name} onSelect={() => setFolder(name)}>
                {name}
              </MenuItem>
            ))}
          </Submenu>
        ))}
      </Menu>
    </TtlRoot>
  );
}
