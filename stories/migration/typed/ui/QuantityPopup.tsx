import type { ReactNode } from "react";
import { TtlComponent } from "ttl-workbench";
import { formatPrice } from "../util/format";
import { ANCHOR, BOX, GRID } from "./styles";

export interface QuantityPopupProps {
  item: { name: string; price: number; limit: number };
  quantity: number;
  onPick(quantity: number): void;
}

export class QuantityPopup extends TtlComponent<QuantityPopupProps> {
  pick(quantity: number): void {
    this.props.onPick(quantity);
    this.ttlDecr(2);
  }

  override render(): ReactNode {
    const { item, quantity } = this.props;
    return (
      <div style={ANCHOR}>
        <button className="ttl-button" onClick={() => this.makeVisible()}>
          {item.name} × {quantity}
        </button>
        {this.state.ttl > 0 && (
          <div role="dialog" aria-label={item.name} className="ttl-surface ttl-popover" style={BOX}>
            <p>{formatPrice(item.price)} each</p>
            <div style={GRID}>
              {Array.from({ length: item.limit + 1 }, (_, count) => (
                <button key={count} className="ttl-button" onClick={() => this.pick(count)}>
                  {count}
                </button>
              ))}
            </div>
          </div>
        )}
      </div>
    );
  }
}
