import { useState, type ReactNode } from "react";
import { Dropdown, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const elements = [
  { value: "fire", label: "Fire" },
  { value: "water", label: "Water" },
  { value: "thunder", label: "Thunder" },
  { value: "ice", label: "Ice" },
];

export default function App(): ReactNode {
  const [element, setElement] = useState("water");
  return (
    <TtlRoot>
      <Dropdown label="Element" options={elements} value={element} onValueChange={setElement} />
    </TtlRoot>
  );
}
