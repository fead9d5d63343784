import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { readLink } from "../../../src/builder/model";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { ShareView } from "../../../src/builder/views";

const catalogue = sampleCatalogue();

export default function App(): ReactNode {
  const [build, setBuild] = useState(() => showcaseBuild(catalogue));
  return (
    <TtlRoot>
      <ShareView
        catalogue={catalogue}
        build={build}
        onOpenLink={(query) => setBuild(readLink(query, catalogue).build)}
        trigger={<button className="ttl-button">Share</button>}
      />
    </TtlRoot>
  );
}
