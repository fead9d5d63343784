import type { ReactNode } from "react";
import { Drawer, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Drawer
        title="Item pouch"
        description="Three of 24 slots are in use."
        trigger={<button className="ttl-button">Open the pouch</button>}
      >
        <p>Potion × 10</p>
        <p>Whetstone × 20</p>
        <p>Pitfall trap × 1</p>
      </Drawer>
    </TtlRoot>
  );
}
