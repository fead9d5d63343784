import type { ReactNode } from "react";
import { Popover, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Popover trigger={<button className="ttl-button">What is sharpness?</button>}>
        <strong>Sharpness</strong>
        <p>A blade dulls with every hit. A sharper one cuts deeper, and bounces off less.</p>
      </Popover>
    </TtlRoot>
  );
}
