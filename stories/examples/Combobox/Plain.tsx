import { useState, type ReactNode } from "react";
import { Combobox, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const dishes = [
  { value: "acai", label: "Açaí bowl" },
  { value: "banh-mi", label: "Bánh mì" },
  { value: "creme-brulee", label: "Crème brûlée" },
  { value: "dango", label: "Dango" },
];

export default function App(): ReactNode {
  const [dish, setDish] = useState<string | null>(null);
  return (
    <TtlRoot>
      <Combobox label="Dish" placeholder="Search the menu" options={dishes} value={dish} onValueChange={setDish} />
    </TtlRoot>
  );
}
