import { Component } from "react";
import type { MouseEvent } from "react";
import { callTtlDecr, doTtlDecr, setTtl } from "ttl-workbench";
import type { PopupState, Ttl, TtlRefs, TtlStep } from "ttl-workbench";
import { formatPrice } from "../util/format";
import { ANCHOR, BOX, GRID } from "./styles";
import type { Item } from "../model/items";

export interface QuantityPopupProps {
  item: Item;
  quantity: number;
  ttlName?: string;
  onPick: (quantity: number) => void;
}

export class QuantityPopup extends Component<QuantityPopupProps, PopupState> {
  declare _ttl: Ttl;
  declare myRefs: TtlRefs;

  constructor(props: QuantityPopupProps) {
    super(props);
    this._ttl = 0;
    this.state = { ttl: 0 };
    this.myRefs = {};
  }

  makeVisible() {
    setTtl(this, 2);
  }

  ttlDecr(v: TtlStep) {
    doTtlDecr(this, v);
    callTtlDecr(this.myRefs, v);
  }

  pick(event: MouseEvent<HTMLButtonElement>, quantity: number) {
    event.stopPropagation();
    this.props.onPick(quantity);
    this.ttlDecr(2);
  }

  override render() {
    const { item, quantity } = this.props;
    return (
      <div style={ANCHOR}>
        <button className="ttl-button" onClick={() => this.makeVisible()}>
          {item.name} × {quantity}
        </button>
        {this.state.ttl > 0 && (
          <div
            role="dialog"
            aria-label={item.name}
            className="ttl-surface ttl-popover"
            style={BOX}
            onClick={() => this.makeVisible()}
          >
            <p>{formatPrice(item.price)} each</p>
            <div style={GRID}>
              {Array.from({ length: item.limit + 1 }, (_, count) => (
                <button key={count} className="ttl-button" onClick={(event) => this.pick(event, count)}>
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
