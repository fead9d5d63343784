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
  const [order, setOrder] = useState(["acai", "dango"]);
  return (
    <TtlRoot>
      <Combobox
        multiple
        label="Your order"
        options={dishes}
        value={order}
        onValueChange={(values) => setOrder(values)}
      />
    </TtlRoot>
  );
}
