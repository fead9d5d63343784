import { useState, type ReactNode } from "react";
import { ContextMenu, MenuItem, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const row = { width: 240, padding: 12, borderBottom: "1px solid var(--ttl-color-border)" };

export default function App(): ReactNode {
  const [items, setItems] = useState(["Potion", "Whetstone", "Pitfall trap"]);
  return (
    <TtlRoot>
      <ul style={{ margin: 0, padding: 0, listStyle: "none" }}>
        {items.map((item) => {
          const others = items.filter((other) => other !== item);
          return (
            <ContextMenu key={item} aria-label={item} trigger={<li style={row}>{item}</li>}>
              <MenuItem onSelect={() => setItems([item, ...others])}>Move to the top</MenuItem>
              <MenuItem onSelect={() => setItems([...others, item])}>Move to the bottom</MenuItem>
            </ContextMenu>
          );
        })}
      </ul>
    </TtlRoot>
  );
}
