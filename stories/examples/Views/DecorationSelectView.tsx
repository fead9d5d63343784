import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { DecorationSelectView } from "../../../src/builder/views";

const catalogue = sampleCatalogue();

export default function App(): ReactNode {
  const [build, setBuild] = useState(() => showcaseBuild(catalogue));
  return (
    <TtlRoot>
      <DecorationSelectView
        catalogue={catalogue}
        build={build}
        onBuildChange={setBuild}
        holder="talisman"
        slot={0}
        trigger={<button className="ttl-button">Choose a decoration</button>}
      />
    </TtlRoot>
  );
}
