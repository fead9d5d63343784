import type { ReactNode } from "react";
import { Dropdown, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const weapons = [
  { value: "fang", label: "Ember Fang", attack: 190 },
  { value: "maul", label: "Cinder Maul", attack: 220 },
  { value: "lance", label: "Frost Lance", attack: 180 },
];

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Dropdown
        label="Weapon"
        options={weapons}
        defaultValue="fang"
        renderOption={({ label, attack }) => (
          <span>
            {label}
            <small style={{ display: "block" }}>Attack {attack}</small>
          </span>
        )}
        renderValue={([weapon]) => weapon && `${weapon.label} (${weapon.attack})`}
      />
    </TtlRoot>
  );
}
