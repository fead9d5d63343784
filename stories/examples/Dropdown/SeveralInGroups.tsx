import { useState, type ReactNode } from "react";
import { Dropdown, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const weaknesses = [
  { value: "fire", label: "Fire", group: "Elements" },
  { value: "ice", label: "Ice", group: "Elements" },
  { value: "dragon", label: "Dragon", group: "Elements", disabled: true },
  { value: "poison", label: "Poison", group: "Statuses" },
  { value: "sleep", label: "Sleep", group: "Statuses" },
];

export default function App(): ReactNode {
  const [chosen, setChosen] = useState(["fire", "sleep"]);
  return (
    <TtlRoot>
      <Dropdown
        multiple
        label="Weak to"
        options={weaknesses}
        value={chosen}
        onValueChange={(values) => setChosen(values)}
      />
    </TtlRoot>
  );
}
