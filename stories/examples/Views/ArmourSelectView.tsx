import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { ArmourSelectView } from "../../../src/builder/views";

const catalogue = sampleCatalogue();

export default function App(): ReactNode {
  const [build, setBuild] = useState(() => showcaseBuild(catalogue));
  return (
    <TtlRoot>
      <ArmourSelectView
        catalogue={catalogue}
        build={build}
        onBuildChange={setBuild}
        part="head"
        trigger={<button className="ttl-button">Choose head armour</button>}
      />
    </TtlRoot>
  );
}
