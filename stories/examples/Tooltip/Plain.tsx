import type { ReactNode } from "react";
import { Tooltip, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Tooltip trigger={<button className="ttl-button">Affinity</button>}>The chance of a critical hit</Tooltip>
    </TtlRoot>
  );
}
