import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { parseCatalogue, type CatalogueFiles } from "../../../src/builder/model";
import { sampleCatalogue } from "../../../src/builder/sample";
import { CatalogueView } from "../../../src/builder/views";

export default function App(): ReactNode {
  const [catalogue, setCatalogue] = useState(sampleCatalogue);

  async function load(files: CatalogueFiles): Promise<boolean> {
    setCatalogue(parseCatalogue(files));
    return true;
  }

  return (
    <TtlRoot>
      <CatalogueView
        catalogue={catalogue}
        onLoadCatalogue={load}
        trigger={<button className="ttl-button">Catalogue</button>}
      />
    </TtlRoot>
  );
}
