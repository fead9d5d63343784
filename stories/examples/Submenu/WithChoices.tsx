import { useState, type ReactNode } from "react";
import { Menu, MenuItem, MenuRadioGroup, MenuRadioItem, Submenu, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const orders = ["Attack", "Affinity", "Name"];

export default function App(): ReactNode {
  const [order, setOrder] = useState("Attack");
  return (
    <TtlRoot>
      <Menu trigger={<button className="ttl-button">Weapons</button>} placement="bottom-end">
        <Submenu trigger={<MenuItem hint={order}>Sort by</MenuItem>}>
          <MenuRadioGroup aria-label="Sort by" value={order} onValueChange={setOrder}>
            {orders.map((name) => (
              <MenuRadioItem key={name} value={name}>
                {name}
              </MenuRadioItem>
            ))}
          </MenuRadioGroup>
        </Submenu>
        <MenuItem onSelect={() => setOrder("Attack")}>Reset</MenuItem>
      </Menu>
    </TtlRoot>
  );
}
