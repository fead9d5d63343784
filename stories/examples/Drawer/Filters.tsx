import { useState, type ReactNode } from "react";
import { Drawer, Dropdown, PopupClose, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const elements = [
  { value: "fire", label: "Fire" },
  { value: "water", label: "Water" },
  { value: "ice", label: "Ice" },
];

const weapons = [
  { name: "Ember Fang", element: "fire" },
  { name: "Cinder Maul", element: "fire" },
  { name: "Riptide Bow", element: "water" },
  { name: "Frost Lance", element: "ice" },
];

export default function App(): ReactNode {
  const [chosen, setChosen] = useState(["fire"]);
  const shown = weapons.filter(({ element }) => chosen.length === 0 || chosen.includes(element));
  return (
    <TtlRoot>
      <Drawer
        title="Filters"
        side="start"
        trigger={<button className="ttl-button">Filter</button>}
        footer={
          <PopupClose>
            <button className="ttl-button" data-variant="primary">
              Show {shown.length} of {weapons.length}
            </button>
          </PopupClose>
        }
      >
        <Dropdown
          multiple
          label="Elements"
          placeholder="Any"
          options={elements}
          value={chosen}
          onValueChange={(values) => setChosen(values)}
        />
      </Drawer>
      <ul>
        {shown.map(({ name }) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </TtlRoot>
  );
}
