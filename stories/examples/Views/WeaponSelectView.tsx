import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { WeaponSelectView } from "../../../src/builder/views";

const catalogue = sampleCatalogue();

export default function App(): ReactNode {
  const [build, setBuild] = useState(() => showcaseBuild(catalogue));
  return (
    <TtlRoot>
      <WeaponSelectView
        catalogue={catalogue}
        build={build}
        onBuildChange={setBuild}
        trigger={<button className="ttl-button">Choose a weapon</button>}
      />
    </TtlRoot>
  );
}
