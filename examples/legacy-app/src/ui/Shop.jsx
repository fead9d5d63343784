import { useState } from "react";
import { ITEMS } from "../model/items";
import { withQuantity } from "../model/pouch";
import { formatPrice } from "../util/format";
import { QuantityPopup } from "./QuantityPopup";
import { ROW, SHOP } from "./styles";
import { Total } from "./Total";

export function Shop() {
  const [pouch, setPouch] = useState({});
  return (
    <div style={SHOP}>
      {ITEMS.map((item) => (
        <div key={item.id} style={ROW}>
          {formatPrice(item.price)}
          <QuantityPopup
            ttlName={item.name}
            item={item}
            quantity={Number(pouch[item.id] || 0)}
            onPick={(quantity) => setPouch(withQuantity(pouch, item.id, quantity))}
          />
        </div>
      ))}
      <Total pouch={pouch} />
    </div>
  );
}
