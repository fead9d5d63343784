import { useState, type ReactNode } from "react";
import { Menu, MenuItem } from "ttl-workbench";
import { ReactSelects } from "./libraries";

const MONSTERS = [
  ["Rathian", "Fire"],
  ["Mizutsune", "Water"],
  ["Zinogre", "Thunder"],
  ["Barioth", "Ice"],
  ["Magnamalo", "Blast"],
] as const;

export function MixedPage(): ReactNode {
  const [chosen, setChosen] = useState("none");
  return (
    <div style={{ display: "grid", gap: 12, maxWidth: 580 }}>
      <ReactSelects />
      <div role="region" aria-label="Monsters" tabIndex={0} style={{ height: 130, overflow: "auto" }}>
        <table style={{ width: "100%" }}>
          <tbody>
            {MONSTERS.map(([name, element]) => (
              <tr key={name} onClick={() => setChosen(name)}>
                <td>{name}</td>
                <td>{element}</td>
                <td>
                  <Menu trigger={<button className="ttl-button">More</button>}>
                    <MenuItem>Track</MenuItem>
                  </Menu>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div role="status">Chosen: {chosen}</div>
    </div>
  );
}
