import type { ReactNode } from "react";
import { Combobox, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

// Made once, outside the component, so that the list keeps its identity.
const ores = Array.from({ length: 50_000 }, (_, index) => ({ value: index, label: `Ore ${index + 1}` }));

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Combobox label="Ore" placeholder="Try 4821" options={ores} />
    </TtlRoot>
  );
}
