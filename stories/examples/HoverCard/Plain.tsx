import type { ReactNode } from "react";
import { HoverCard, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const link = { color: "var(--ttl-color-accent)" };

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <HoverCard
        arrow
        trigger={
          <a href="#ember-sabre" style={link}>
            Ember Sabre
          </a>
        }
      >
        <strong>Ember Sabre III</strong>
        <p>A long sword with 190 attack and a fire edge.</p>
        <a href="#upgrades" style={link}>
          See its upgrades
        </a>
      </HoverCard>
    </TtlRoot>
  );
}
