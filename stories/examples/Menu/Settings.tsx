import { useState, type ReactNode } from "react";
import {
  Menu,
  MenuCheckboxItem,
  MenuGroup,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  TtlRoot,
} from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  // A closed menu unmounts its items, so their state lives here.
  const [showsBuffs, setShowsBuffs] = useState(true);
  const [showsCaps, setShowsCaps] = useState(false);
  const [order, setOrder] = useState("level");
  return (
    <TtlRoot>
      <Menu trigger={<button className="ttl-button">View</button>}>
        <MenuGroup label="Show">
          <MenuCheckboxItem checked={showsBuffs} onCheckedChange={setShowsBuffs}>
            Buffs
          </MenuCheckboxItem>
          <MenuCheckboxItem checked={showsCaps} onCheckedChange={setShowsCaps}>
            Skill caps
          </MenuCheckboxItem>
        </MenuGroup>
        <MenuSeparator />
        <MenuRadioGroup label="Sort skills" value={order} onValueChange={setOrder}>
          <MenuRadioItem value="level">By level</MenuRadioItem>
          <MenuRadioItem value="name">By name</MenuRadioItem>
        </MenuRadioGroup>
      </Menu>
    </TtlRoot>
  );
}
